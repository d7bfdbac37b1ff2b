import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { readManifest, root } from '../workspace/layout.mjs';

/** Nothing that leads back to the checkout, or to this test run, may reach a user's project. */
function usersEnvironment(node: string): NodeJS.ProcessEnv {
  const ours = /^(npm_(package|lifecycle|config_local_prefix)|VITEST|TIDINGS_|INIT_CWD|NODE_(ENV|PATH)|FORCE_COLOR)/;
  const path = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.startsWith(root));
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    PATH: [dirname(node), ...path].join(delimiter),
    NO_COLOR: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_prefer_offline: 'true',
  };
}

/** Runs a command with `node` first on the PATH, and gives its output. Rejects with all of it, and the status. */
export function run(cwd: string, command: string, args: readonly string[], node = process.execPath): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: usersEnvironment(node), maxBuffer: 2 ** 26, timeout: 540_000 };
    execFile(command, args, options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const status = error.code ?? error.signal;
      reject(
        Object.assign(new Error(`${command} ${args.join(' ')} ended with ${status}\n${stdout}${stderr}`), { status }),
      );
    }).stdin?.end();
  });
}

export function tarballOf(scratch: string, name: string): string {
  return join(scratch, `tidings-${name}-${readManifest(root).version}.tgz`);
}

export function copyProject(name: 'service' | 'nest', folder: string): void {
  cpSync(join(root, 'scripts/install/projects', name), folder, { recursive: true });
}

/** Installs into an empty project. */
export async function createProject(folder: string, installArgs: readonly string[]): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', ['install', ...installArgs]);
}

/** Makes `folder` a repository of the checkout as it is now, with what is not committed yet. */
export async function copyRepository(folder: string): Promise<void> {
  const files = await run(root, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  const settings = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const step of [['init'], ['add', '.'], ['commit', '-m', 'Snapshot']])
    await run(folder, 'git', [...settings, ...step]);
}
