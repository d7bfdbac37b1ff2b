import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError } from '../read/input-error.js';

export interface WrittenFile {
  readonly path: string;
  readonly status: 'created' | 'updated' | 'unchanged';
}

/** Writes a file whole or not at all, with its folders. Leaves it alone if only a checkout's CRLF differs. */
export function writeText(path: string, text: string): WrittenFile {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}`);
  try {
    const existed = existsSync(path);
    if (existed && readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text) return { path, status: 'unchanged' };
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, path);
    return { path, status: existed ? 'updated' : 'created' };
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw fileError('write', path, error);
  }
}
