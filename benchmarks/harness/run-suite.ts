import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compare, type RunSettings } from './compare.js';
import { startProcess } from './measured-process.js';
import type { Comparison, SuiteResult, Table } from './results.js';
import type { Bench, Params } from './suite.js';
import { sectionText } from './tables.js';

function describeMachine(): string {
  const hardware = `${availableParallelism()} cores (${cpus()[0]?.model.trim()}), ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${hardware}, ${type()} ${process.arch}, Node ${process.versions.node}`;
}

/** Runs the `suite.ts` in a folder, and prints each table as it is finished. */
export async function runSuite(settings: RunSettings, only = ''): Promise<SuiteResult> {
  const sections: (Comparison | Table)[] = [];
  const cleanUps: (() => unknown)[] = [];
  const add = <T extends Comparison | Table>(section: T): T => {
    sections.push(section);
    console.log(`${sectionText(section)}\n`);
    return section;
  };
  const bench: Bench = {
    quick: settings.quick,
    wants: (title) => title.toLowerCase().includes(only.toLowerCase()),
    defer: (cleanUp) => void cleanUps.unshift(cleanUp),
    compare: async (plan) => (bench.wants(plan.title) ? add(await compare(plan, settings)) : undefined),
    record: (title, figures, note) => void add({ title, note, figures }),
    async inFreshProcess<T>(file: string, params: Params = {}): Promise<T> {
      const process = await startProcess(file, resolve(settings.folder, file), settings.profileFolder);
      return process.ask<T>({ call: 'once', params }).finally(process.stop);
    },
  };

  try {
    const suite = await import(pathToFileURL(join(settings.folder, 'suite.ts')).href);
    await suite.default(bench);
  } finally {
    for (const cleanUp of cleanUps) await Promise.resolve().then(cleanUp).catch(console.error);
  }
  const date = new Date().toISOString().slice(0, 10);
  return { format: 1, suite: basename(settings.folder), date, machine: describeMachine(), sections };
}
