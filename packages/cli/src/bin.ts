#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { run } from './run.js';
import type { Host } from './terminal.js';

/** The bin lies at another depth in its own package than in the all-in-one package. */
function ownVersion(folder: URL = new URL('.', import.meta.url)): string {
  const manifest = new URL('package.json', folder);
  const version = existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
  const parent = new URL('..', folder);
  return version ?? (parent.href === folder.href ? 'unknown' : ownVersion(parent));
}

const { stdout, stderr } = process;
const writeResult = stdout.write.bind(stdout);
const host: Host = {
  get stdin() {
    return process.stdin;
  },
  stdout: { write: writeResult, isTTY: stdout.isTTY },
  stderr,
  env: process.env,
  cwd: () => process.cwd(),
};

// Source files run in this process. What they log must not mix with a report, and if one of them ends the process,
// with whatever status, the gate has not passed.
stdout.write = stderr.write.bind(stderr);
let status: number | undefined;
process.on('exit', () => {
  if (status === undefined) {
    stderr.write(
      'error: a source file ended the process as it was loaded; name only the files that declare contracts\n',
    );
  }
  process.exitCode = status ?? 2;
});

// The reader of a pipe, such as head, has seen enough.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') stderr.write(`error: cannot write the output: ${error.message}\n`);
  status ??= 2;
  process.exit();
});

run(process.argv.slice(2), host, ownVersion()).then((result) => {
  status = result;
  // A source file may have left a timer or a connection open.
  writeResult('', () => stderr.write('', () => process.exit()));
});
