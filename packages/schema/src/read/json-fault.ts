/** Where and why a text is not JSON. */
export interface JsonFault {
  readonly line: number;
  readonly column: number;
  readonly problem: string;
}

const CAUSES: readonly [RegExp, string][] = [
  [/^(\/\/|\/\*|#)/, 'JSON has no comments'],
  [/^['\u2018\u2019\u201c\u201d]/, 'JSON takes straight double quotes only'],
  [/^(NaN|Infinity)/, 'JSON has no NaN or Infinity'],
  [/^(True|False|None|TRUE|FALSE|NULL)/, 'JSON spells true, false and null in lower case'],
  [/^[\u00a0\u200b\ufeff]/, 'there is an invisible character, such as a no-break space'],
  [/^```/, 'it is inside a Markdown code fence; remove that'],
  [/^(<{7}|={7}|>{7})/, 'a merge conflict is not resolved'],
];

/**
 * Locates the fault in a text that `JSON.parse` refused. The engine's own message is no use here: it quotes the
 * text, which may be a payload, and often gives no position.
 */
export function findJsonFault(text: string): JsonFault {
  const offset = longestValidStart(text);
  const before = text.slice(0, offset);
  const position = { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
  if (offset === text.length) return { ...position, problem: 'it ends too early' };
  const after = text.slice(offset, offset + 16);
  if (/^[}\]]/.test(after) && before.trimEnd().endsWith(',')) {
    return { ...position, problem: 'JSON allows no comma before a closing bracket' };
  }
  return { ...position, problem: CAUSES.find(([pattern]) => pattern.test(after))?.[1] ?? 'unexpected character' };
}

function longestValidStart(text: string): number {
  let valid = 0;
  let invalid = text.length + 1;
  while (invalid - valid > 1) {
    const middle = (valid + invalid) >>> 1;
    if (couldGoOn(text.slice(0, middle))) valid = middle;
    else invalid = middle;
  }
  return valid;
}

function couldGoOn(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)( \(line \d+ column \d+\))?$/.exec(message)?.[1];
    return position === undefined ? message.startsWith('Unexpected end') : Number(position) >= start.length;
  }
}
