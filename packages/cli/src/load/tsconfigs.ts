import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError, readText, within } from '@tidings/schema/internal';
import { createFilesMatcher, findTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';

/** Finds the compiler settings of each source file, as an editor would. */
export class Tsconfigs {
  readonly #chosen: string | undefined;
  readonly #parsed = new Map<string, TsConfigResult>();
  readonly #standIns: string[] = [];

  /** `chosen` stands for every file. */
  constructor(chosen: string | undefined) {
    this.#chosen = chosen;
  }

  of(file: string): TsConfigResult | undefined {
    const folder = dirname(file);
    const path = this.#chosen ?? findTsconfig(folder) ?? findTsconfig(folder, 'jsconfig.json');
    if (!path) return undefined;
    const nearest = this.#parse(path);
    if (!nearest.config.references || createFilesMatcher(nearest)(file)) return nearest;
    // A solution file holds no sources: one of the projects that it lists does.
    const projects = nearest.config.references.map(({ path: reference }) =>
      this.#parse(resolve(dirname(path), reference.endsWith('.json') ? reference : join(reference, 'tsconfig.json'))),
    );
    return projects.find((project) => createFilesMatcher(project)(file)) ?? nearest;
  }

  /** jiti reads `paths` only from a file named tsconfig.json, so any other gets a temporary one that extends it. */
  withUsualName(path: string): string {
    if (basename(path) === 'tsconfig.json') return path;
    const folder = mkdtempSync(join(tmpdir(), 'tidings-'));
    this.#standIns.push(folder);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: path }));
    return join(folder, 'tsconfig.json');
  }

  removeStandIns(): void {
    for (const folder of this.#standIns.splice(0)) rmSync(folder, { recursive: true, force: true });
  }

  #parse(path: string): TsConfigResult {
    const known = this.#parsed.get(path);
    if (known) return known;
    readText(path);
    const config = within(path, () => {
      // The parser would read it as empty, and the decorator mode would change without a word.
      if (readFileSync(path).includes(0)) throw new InputError('it is UTF-16 text; save it as UTF-8');
      return parseTsconfig(path);
    });
    this.#parsed.set(path, { path, config });
    return { path, config };
  }
}
