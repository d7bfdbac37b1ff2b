import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export type Files = Record<string, string | Uint8Array | object>;

/** Temporary folders that are removed together. */
export class Scratch {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'tidings-')));

  /** A new folder with these files. An object is written as JSON. */
  folder(files: Files = {}): string {
    return writeFiles(mkdtempSync(join(this.root, 'case-')), files);
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}

export function writeFiles(folder: string, files: Files): string {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  return folder;
}

/** One text as editors and shells save it. */
export function savedForms(text: string): [name: string, bytes: Buffer][] {
  const utf16 = (content: string): Buffer => Buffer.from(content, 'utf16le');
  const windows = text.replaceAll('\n', '\r\n');
  return [
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['CRLF', Buffer.from(windows)],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['UTF-16 from PowerShell', utf16(`\uFEFF${windows}`)],
    ['big-endian UTF-16', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 without a mark', utf16(text)],
    ['an end-of-file mark', Buffer.from(`${text}\u001a`)],
  ];
}
