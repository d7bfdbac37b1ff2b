import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Finding } from '../check/finding.js';
import { unversionedChanges } from '../check/pair-findings.js';
import { byTypeAndVersion, groupByType, storedDocument } from '../contract-file.js';
import { type AsyncApiOptions, asyncApiOf } from '../export/to-asyncapi.js';
import { toYaml } from '../export/to-yaml.js';
import type { Draft } from '../json-schema.js';
import { InputError } from '../read/input-error.js';
import { pathOf } from './layout.js';
import { type LocatedContract, readContracts } from './read-contracts.js';
import { type WrittenFile, writeText } from './write-text.js';

export interface ExportOptions {
  readonly folder: string;
  /** YAML is written beside each contract's JSON, to which `dataschema` points, and in place of `asyncapi.json`. */
  readonly format: 'json' | 'yaml';
  readonly draft: Draft;
  readonly force: boolean;
  readonly asyncapi: AsyncApiOptions;
}

export interface ExportResult {
  readonly written: readonly WrittenFile[];
  /** How contracts differ from the stored versions that they would overwrite. With any, nothing is written. */
  readonly refused: readonly Finding[];
}

/** Stores contracts and their AsyncAPI document. Earlier versions stay. */
export function exportContracts(contracts: readonly LocatedContract[], options: ExportOptions): ExportResult {
  const { folder, format, draft, force } = options;
  const stored = !force && existsSync(folder) ? readContracts(folder) : [];
  refuseCaseTwins([...stored, ...contracts]);
  const storedByType = groupByType(stored);
  const refused = contracts.flatMap((contract) =>
    (storedByType.get(contract.type) ?? [])
      .filter((earlier) => byTypeAndVersion(earlier, contract) === 0)
      .flatMap((earlier) => unversionedChanges(earlier, contract)),
  );
  if (refused.length > 0) return { written: [], refused };

  // Every text is made first, so that a contract that cannot be exported leaves the folder as it was.
  const texts = new Map<string, string>();
  for (const contract of contracts.toSorted(byTypeAndVersion)) {
    const document = storedDocument(contract, draft);
    const copy = pathOf(folder, contract, 'yaml');
    texts.set(pathOf(folder, contract, 'json'), toJson(document));
    if (format === 'yaml' || existsSync(copy)) texts.set(copy, toYaml(document));
  }
  const api = asyncApiOf(contracts, options.asyncapi);
  for (const [extension, write] of Object.entries({ json: toJson, yaml: toYaml })) {
    const path = join(folder, `asyncapi.${extension}`);
    if (format === extension || existsSync(path)) texts.set(path, write(api));
  }
  return { written: [...texts].map(([path, text]) => writeText(path, text)), refused };
}

function toJson(document: object): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

function refuseCaseTwins(contracts: readonly LocatedContract[]): void {
  const seen = new Map<string, LocatedContract>();
  for (const contract of contracts) {
    const other = seen.get(contract.type.toLowerCase()) ?? contract;
    if (other.type !== contract.type) {
      throw new InputError(
        `the types ${other.type} (${other.file}) and ${contract.type} (${contract.file}) differ only in case, ` +
          'and would share a folder on Windows and macOS; rename one',
      );
    }
    seen.set(contract.type.toLowerCase(), other);
  }
}
