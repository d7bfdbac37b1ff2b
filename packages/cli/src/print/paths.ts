import { isAbsolute, relative, sep } from 'node:path';
import { printable, type Terminal } from '../terminal.js';

/** A path from the working folder, with forward slashes on every system. */
export function shortPath(path: string, from: string): string {
  const short = relative(from, path);
  return (isAbsolute(short) ? path : short || '.').split(sep).join('/');
}

/** A message with its paths counted from the working folder. */
export function withShortPaths(message: string, cwd: string): string {
  return cwd.endsWith(sep) ? message : message.replaceAll(cwd + sep, '');
}

/** Text from a file or an error, fit for one line of a terminal. */
export function shown(message: string, terminal: Terminal): string {
  return printable(withShortPaths(message, terminal.cwd));
}
