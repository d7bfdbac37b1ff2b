import type { WrittenFile } from '@tidings/schema/internal';
import { printable, type Terminal } from '../terminal.js';
import { shortPath } from './paths.js';

/** Lists the files that changed, then sums up. */
export function printWritten(files: readonly WrittenFile[], summary: string, terminal: Terminal): void {
  const changed = files.filter(({ status }) => status !== 'unchanged');
  for (const { path, status } of changed) {
    terminal.print(
      `${terminal.style(status === 'created' ? 'green' : 'yellow', status)} ${printable(shortPath(path, terminal.cwd))}`,
    );
  }
  terminal.print(`${printable(summary)}${changed.length === 0 ? '; no file changed' : ''}.`);
}
