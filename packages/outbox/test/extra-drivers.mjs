// Runs the tests on the drivers that are too slow to install for everybody: better-sqlite3, Prisma and node:sqlite.
// It installs them into .tmp/ once. better-sqlite3 is compiled there, which takes some minutes.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const folder = fileURLToPath(new URL('../.tmp/drivers', import.meta.url));
const betterSqlite = join(folder, 'node_modules/better-sqlite3');

const SCHEMA = `generator client {
  provider = "prisma-client-js"
  output   = "./client"
}
datasource db {
  provider = "postgresql"
}
model Order {
  id Int @id
}
`;

function run([command, ...args], cwd, env = {}) {
  execFileSync(command, args, { cwd, env: { ...process.env, ...env }, stdio: 'inherit' });
}

if (!existsSync(join(folder, 'client'))) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  writeFileSync(join(folder, 'schema.prisma'), SCHEMA);
  const packages = ['better-sqlite3@12', 'knex@3', 'prisma@7', '@prisma/client@7', '@prisma/adapter-pg@7'];
  run(['npm', 'install', '--ignore-scripts', '--no-audit', '--no-fund', ...packages], folder);
  // Generating does not use the schema engine. Naming any file as that keeps Prisma from downloading it.
  const offline = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  run([process.execPath, 'node_modules/prisma/build/index.js', 'generate', '--no-hints'], folder, offline);
}
if (!existsSync(join(betterSqlite, 'build/Release/better_sqlite3.node'))) {
  run(['npm', 'run', 'build-release'], betterSqlite);
}

const vitest = (...files) => [
  'node_modules/vitest/vitest.mjs',
  'run',
  ...files.map((f) => `packages/outbox/test/${f}`),
];
const env = { SQLITE_DRIVER: betterSqlite, EXTRA_DRIVERS: folder };
run([process.execPath, ...vitest('sqlite.test.ts', 'tools.test.ts')], root, env);
const node = isBuiltin('node:sqlite') ? [process.execPath] : ['npx', '-y', '-p', 'node@22', 'node'];
run([...node, ...vitest('sqlite.test.ts')], root, { SQLITE_DRIVER: 'node:sqlite' });
