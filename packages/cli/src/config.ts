import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isObject, type OptionsFrom, optionGroup, readOptions, rule } from '@tidings/core/internal';
import { ASYNCAPI_VERSIONS, InputError, readDocument } from '@tidings/schema/internal';
import { resolvePath } from './load/find-files.js';

export const CONFIG_NAMES = ['tidings.config.json', 'tidings.config.yaml', 'tidings.config.yml'];
export const COMPATIBILITIES = ['full', 'backward', 'forward'] as const;
export const DRAFTS = ['2020-12', 'draft-07'] as const;
export const DOCUMENT_FORMATS = ['json', 'yaml'] as const;

const quoted = { ...rule.string, expected: 'non-empty text; a number such as 1.0 needs quotes' };

const rules = {
  $schema: rule.string,
  files: rule.list(rule.string),
  contracts: rule.withDefault(rule.string, 'contracts'),
  tsconfig: rule.string,
  title: quoted,
  export: optionGroup({
    format: rule.withDefault(rule.oneOf(...DOCUMENT_FORMATS), 'json'),
    draft: rule.withDefault(rule.oneOf(...DRAFTS), '2020-12'),
    asyncapi: rule.oneOf(...ASYNCAPI_VERSIONS),
    apiVersion: quoted,
    description: rule.string,
    servers: rule.list(rule.object()),
  }),
  check: optionGroup({ compatibility: rule.withDefault(rule.oneOf(...COMPATIBILITIES), 'full') }),
  catalog: optionGroup({ out: rule.withDefault(rule.string, 'catalog.html') }),
  generate: optionGroup({ inputs: rule.list(rule.string), out: rule.string }),
};

/** The settings of a config file, or their defaults. Its paths start at `base`. */
export type Config = OptionsFrom<typeof rules> & { readonly base: string };

/** Reads the named config file, else the one in the working folder, if there is one. */
export function readConfig(cwd: string, named: string | undefined): Config {
  const found =
    named === undefined ? CONFIG_NAMES.map((name) => join(cwd, name)).filter(existsSync) : [resolvePath(cwd, named)];
  const [path, second] = found;
  if (second) throw new InputError(`both ${path} and ${second} exist; keep one, or choose with --config`);
  if (!path) return { ...readOptions('', {}, rules), base: cwd };
  const settings = readDocument(path);
  if (!isObject(settings)) throw new InputError(`${path} must hold an object of settings`);
  return { ...readOptions(path, settings, rules), base: dirname(path) };
}
