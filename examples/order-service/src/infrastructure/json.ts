/** JSON as people save it: UTF-8, or UTF-16 as PowerShell writes it. A `SyntaxError` continues "The file …". */
export function parseJson(bytes: Uint8Array): unknown {
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new SyntaxError('is neither UTF-8 nor UTF-16 text; save it as UTF-8');
  }
  if (text.trim() === '') throw new SyntaxError('is empty');
  try {
    return JSON.parse(text.replace(/^\ufeff+/, ''));
  } catch (error) {
    // The parser's own message may quote the text.
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position && ` (line ${text.slice(0, Number(position)).split('\n').length})`;
    throw new SyntaxError(`is not valid JSON${line ?? ''}; look for a missing quote, a stray comma or a comment`);
  }
}

/** JSON starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return 'utf-16be';
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
}
