import { resolve } from 'node:path';
import type { Contract } from '@tidings/core';
import { observeContracts } from '@tidings/core/internal';
import {
  contractFileOf,
  findTwins,
  InputError,
  type LocatedContract,
  nameOf,
  type Progress,
  within,
} from '@tidings/schema/internal';
import { createJiti, type Jiti, type TransformOptions } from 'jiti';
import { compile } from './compile.js';
import { declaringFile } from './declaring-file.js';
import { findFiles } from './find-files.js';
import { Tsconfigs } from './tsconfigs.js';

export interface Sources {
  readonly patterns: readonly string[];
  /** Where relative patterns start. */
  readonly base: string;
  readonly tsconfig: string | undefined;
}

const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const NOT_CONTRACTS = ['**/*.{test,spec,e2e-spec}.*', '**/__tests__/**'];

/** A module runs once in a process, so what it declared is remembered for as long. */
const declaredIn = new Map<Contract, string>();

/**
 * Runs source files, and gives the contracts that they declare or export. One that they merely import, such as
 * another team's event that a handler reads, is not theirs.
 */
export async function loadContracts(sources: Sources, progress?: Progress): Promise<LocatedContract[]> {
  const files = findSources(sources);
  const exported = await run(files, new Tsconfigs(sources.tsconfig), progress);
  const named = new Set(files);
  const contracts = [...declaredIn]
    .filter(([contract, file]) => named.has(file) || exported.has(contract))
    .map(([contract, file]) => ({ ...within(file, () => contractFileOf(contract)), file }));

  if (contracts.length === 0) {
    throw new InputError(
      `no contract is declared or exported in ${sources.patterns.join(', ')}; name the files that hold @Event or defineEvent`,
    );
  }
  const [first, second] = findTwins(contracts) ?? [];
  if (first && second) {
    throw new InputError(`${nameOf(first)} is declared twice, in ${first.file} and in ${second.file}`);
  }
  return contracts;
}

function findSources({ patterns, base }: Sources): string[] {
  const found = findFiles(patterns, { base, inFolder: '**/*.{ts,tsx,mts,cts,js,mjs,cjs}', ignore: NOT_CONTRACTS });
  const files = found.filter((file) => SOURCE_FILE.test(file));
  if (files.length === 0) throw new InputError(`no TypeScript or JavaScript file matches ${patterns.join(', ')}`);
  return files;
}

/** Gives all that the files export. */
async function run(files: readonly string[], tsconfigs: Tsconfigs, progress?: Progress): Promise<Set<unknown>> {
  const exported = new Set<unknown>();
  const loaders = new Map<string | undefined, Jiti>();
  const stopObserving = observeContracts((contract) => declaredIn.set(contract, resolve(declaringFile() ?? '')));
  try {
    for (const [index, file] of files.entries()) {
      progress?.(index, files.length);
      const tsconfig = tsconfigs.of(file)?.path;
      const loader = loaders.get(tsconfig) ?? createLoader(file, tsconfig, tsconfigs);
      loaders.set(tsconfig, loader);
      const module = await loader.import(file).catch((error: unknown) => {
        if (error instanceof InputError) throw error;
        // A folder or a wide glob easily takes in the service's entry, which then runs without its settings.
        const advice = ` (each named file is run; if this one declares no contract, leave it out with '!${file}')`;
        throw new InputError(`${file} failed as it was loaded: ${reason(error)}${files.length > 1 ? advice : ''}`);
      });
      for (const value of exportsOf(module)) exported.add(value);
    }
  } finally {
    stopObserving();
    tsconfigs.removeStandIns();
  }
  return exported;
}

/** jiti resolves and links modules of either kind. Its own compiler knows one decorator mode, so ours goes first. */
function createLoader(file: string, tsconfig: string | undefined, tsconfigs: Tsconfigs): Jiti {
  const linker = createJiti(file, { fsCache: false, tsconfigPaths: false });
  const transform = ({ filename = file, async }: TransformOptions): { code: string } => {
    const path = resolve(filename);
    // jiti tries JavaScript in Node first, and runs it again from here if it failed halfway.
    for (const [contract, declarer] of declaredIn) if (declarer === path) declaredIn.delete(contract);
    const source = compile(path, tsconfigs.of(path)?.config.compilerOptions);
    return { code: linker.transform({ source, filename, async, ts: false }) };
  };
  return createJiti(file, {
    fsCache: false,
    tsconfigPaths: tsconfig ? tsconfigs.withUsualName(tsconfig) : false,
    transform,
  });
}

/** The exports, and what stands directly in an exported list or namespace. */
function exportsOf(module: unknown): unknown[] {
  const valuesOf = (value: unknown): unknown[] =>
    typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)
      ? Object.values(Object.getOwnPropertyDescriptors(value)).map((property) => property.value)
      : [];
  const members = typeof module === 'object' && module !== null ? Object.values(module) : [];
  const isNamespace = (value: unknown): value is object => Object(value).__esModule === true;
  return [module, ...members, ...members.flatMap((each) => (isNamespace(each) ? Object.values(each) : valuesOf(each)))];
}

function reason(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/\nRequire stack:\n- (.*)[\s\S]*/, ', imported by $1');
}
