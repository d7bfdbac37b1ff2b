import { existsSync } from 'node:fs';
import { InputError, type LocatedContract, type Progress, requireContracts } from '@tidings/schema/internal';
import { type Config, readConfig } from '../config.js';
import { resolvePath } from '../load/find-files.js';
import type { Terminal } from '../terminal.js';

/** One run of a command: joins its arguments with the config file, and the arguments win. */
export class Invocation {
  readonly config: Config;
  readonly #terminal: Terminal;

  constructor(terminal: Terminal, options: { readonly config?: string }) {
    this.#terminal = terminal;
    this.config = readConfig(terminal.cwd, options.config);
  }

  /** A path from an argument, which starts at the working folder, or else from the config file. */
  path(argument: string | undefined, configured: string): string;
  path(argument: string | undefined, configured: string | undefined): string | undefined;
  path(argument: string | undefined, configured: string | undefined): string | undefined {
    if (argument !== undefined) return resolvePath(this.#terminal.cwd, argument);
    return configured === undefined ? undefined : resolvePath(this.config.base, configured);
  }

  patterns(
    given: readonly string[],
    configured: readonly string[] | undefined,
    missing: string,
  ): { patterns: readonly string[]; base: string } {
    if (given.length > 0) return { patterns: given, base: this.#terminal.cwd };
    if (configured?.length) return { patterns: configured, base: this.config.base };
    throw new InputError(missing);
  }

  async declaredContracts(files: readonly string[], tsconfig: string | undefined): Promise<LocatedContract[]> {
    const missing =
      'name the files that declare contracts, such as "src/**/*.event.ts", or set "files" in tidings.config.json';
    const sources = {
      ...this.patterns(files, this.config.files, missing),
      tsconfig: this.path(tsconfig, this.config.tsconfig),
    };
    // Only the commands that run source code pay for loading a compiler.
    const { loadContracts } = await import('../load/load-contracts.js');
    return loadContracts(sources, this.progress('Loading source files'));
  }

  storedContracts(argument: string | undefined): LocatedContract[] {
    const folder = this.path(argument, this.config.contracts);
    if (!existsSync(folder)) throw new InputError(`the folder ${folder} does not exist; "tidings export" writes it`);
    return requireContracts(folder, this.progress('Reading stored contracts'));
  }

  progress(activity: string): Progress {
    return (done, total) => this.#terminal.progress(`${activity}: ${done + 1} of ${total}`);
  }
}
