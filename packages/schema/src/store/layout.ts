import { join } from 'node:path';
import querystring from 'node:querystring';
import type { ContractIdentity } from '../contract-file.js';

// Separators, what Windows forbids, the escape itself, and the dots and spaces that make `..` or a hidden folder.
const UNSAFE = /[\\/:*?"<>|%\p{Cc}]|^[. ]|[. ]$/gu;

/** The one folder that holds a type's versions: the type itself, percent-encoded where no folder can be so named. */
export function folderNameOf(type: string): string {
  return type.replace(UNSAFE, (unsafe) => Buffer.from(unsafe).toString('hex').toUpperCase().replace(/../g, '%$&'));
}

export function typeOfFolder(name: string): string {
  return querystring.unescape(name);
}

export function pathOf(folder: string, { type, version }: ContractIdentity, extension: 'json' | 'yaml'): string {
  return join(folder, folderNameOf(type), `${version}.${extension}`);
}
