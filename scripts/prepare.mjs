// The prepare hook, which builds the all-in-one package when it is installed from a git URL.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from './build/build.mjs';
import { root } from './workspace/layout.mjs';

// pnpm also calls the hook after each install in a checkout that is being worked in.
const inWorkingCopy = process.env.npm_config_user_agent?.startsWith('pnpm') && existsSync(join(root, 'dist'));

if (!inWorkingCopy && !(await build({ check: false }))) process.exitCode = 1;
