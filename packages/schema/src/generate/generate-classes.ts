import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { topicOf } from '@tidings/core';
import { isEventType, isObject } from '@tidings/core/internal';
import { groupByType, nameOf, versionOf } from '../contract-file.js';
import { InputError, within } from '../read/input-error.js';
import { readDocument, readText } from '../read/read-document.js';
import type { LocatedContract } from '../store/read-contracts.js';
import { type WrittenFile, writeText } from '../store/write-text.js';
import { ClassNames } from './class-names.js';
import { type EventSource, eventSource } from './event-source.js';
import { fileStem } from './source-text.js';

export interface GenerateResult {
  readonly written: readonly WrittenFile[];
  readonly events: number;
  readonly notes: readonly string[];
}

/** How a later run knows that it may overwrite a file, so it never changes. */
const HEADER = '// Written by "tidings generate". Edits are lost when it runs again.\n';

/** Writes the newest version of each major: into `out` if that is a `.ts` file, else a file each and an index. */
export function generateClasses(contracts: readonly LocatedContract[], out: string): GenerateResult {
  const names = new ClassNames();
  // Events are named before what is nested in them, so that they get the plain names.
  const named = newestOfEachMajor(contracts).map(({ contract, topic }) => ({ contract, name: names.event(topic) }));
  const notes: string[] = [];
  const sources = named.map(({ contract, name }) => {
    const source = within(contract.file, () => eventSource(contract, name, names.within(name)));
    if (source.obstacle) {
      notes.push(
        `${nameOf(contract)} carries its JSON Schema and plain JSON types, since fields cannot express ${source.obstacle}`,
      );
    }
    return source;
  });

  const modules = /\.[cm]?ts$/.test(out) ? new Map([[out, moduleOf(sources)]]) : folderOf(sources, out);
  for (const path of modules.keys()) {
    if (existsSync(path) && !readText(path).includes(HEADER)) {
      throw new InputError(`${path} exists and was not generated, so nothing was written; choose another --out`);
    }
  }
  return { written: [...modules].map(([path, text]) => writeText(path, text)), events: sources.length, notes };
}

function newestOfEachMajor(contracts: readonly LocatedContract[]): { contract: LocatedContract; topic: string }[] {
  return [...groupByType(contracts)].flatMap(([type, versions]) => {
    if (!isEventType(type)) {
      throw new InputError(
        `${versions[0]?.file}: ${JSON.stringify(type)} cannot be an event's type: it may hold no space, slash, * or #`,
      );
    }
    const newest = new Map(versions.map((contract) => [versionOf(contract).major, contract]));
    return [...newest].map(([major, contract]) => ({
      contract,
      topic: major === 0 && newest.has(1) ? `${type}.v0` : topicOf({ type, dataversion: contract.version }),
    }));
  });
}

function moduleOf(sources: readonly EventSource[]): string {
  const imports = ['defineEvent', 'Event', 'Field'].filter((name) =>
    sources.some((source) => source.imports.includes(name)),
  );
  const head = `${HEADER}import { ${imports.join(', ')} } from '@tidings/core';\n`;
  return [head, ...sources.map(({ code }) => code)].join('\n');
}

function folderOf(sources: readonly EventSource[], folder: string): Map<string, string> {
  const extension = isInEsmPackage(folder) ? '.js' : '';
  const index = sources.map(({ name }) => `export * from './${fileStem(name)}${extension}';\n`);
  return new Map([
    ...sources.map((source) => [join(folder, `${fileStem(source.name)}.ts`), moduleOf([source])] as const),
    [join(folder, 'index.ts'), HEADER + index.join('')],
  ]);
}

/** ES modules need an extension on imports, and Jest under CommonJS cannot resolve one. */
function isInEsmPackage(folder: string): boolean {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return dirname(folder) !== folder && isInEsmPackage(dirname(folder));
  const manifest = readDocument(path);
  return isObject(manifest) && manifest.type === 'module';
}
