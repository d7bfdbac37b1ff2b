import { generateClasses, InputError, readSchemaInputs } from '@tidings/schema/internal';
import { Command } from 'commander';
import { findFiles } from '../load/find-files.js';
import { shortPath, shown } from '../print/paths.js';
import { printWritten } from '../print/written-files.js';
import { counted, type Terminal } from '../terminal.js';
import { Invocation } from './invocation.js';
import { configOption, withExamples } from './shared-options.js';

interface Flags {
  readonly out?: string;
  readonly type?: string;
  readonly eventVersion?: string;
  readonly config?: string;
}

export function generateCommand(terminal: Terminal): Command {
  const command = new Command('generate')
    .summary("write a consumer's classes from schemas")
    .description('Writes a decorated class for the newest version of each major of each event, and an index.ts.')
    .argument('[inputs...]', 'schema files, folders of contracts, or AsyncAPI documents')
    .option('-o, --out <path>', 'a folder, or one .ts file for all classes (default: generated)')
    .option('--type <type>', "the event's type, for one schema that does not say")
    .option('--event-version <version>', "the event's version, for one schema that does not say (default: 1.0)")
    .addOption(configOption())
    .action((inputs: string[], flags: Flags) => runGenerate(inputs, flags, terminal));
  return withExamples(
    command,
    'tidings generate ../orders/contracts --out src/events',
    'tidings generate asyncapi.yaml --out src/events.ts',
    'tidings generate order.schema.json --type order.placed',
  );
}

function runGenerate(inputs: string[], flags: Flags, terminal: Terminal): void {
  const invocation = new Invocation(terminal, flags);
  const { generate } = invocation.config;
  const missing =
    'name schema files, a folder or an AsyncAPI document, or set "generate.inputs" in tidings.config.json';
  const { patterns, base } = invocation.patterns(inputs, generate.inputs, missing);
  const { contracts, notes } = readSchemaInputs(
    findFiles(patterns, { base }),
    { type: flags.type, version: flags.eventVersion },
    invocation.progress('Reading schemas'),
  );
  if (contracts.length === 0) throw new InputError(`there is no event's schema in ${patterns.join(', ')}`);

  const out = invocation.path(flags.out, generate.out ?? 'generated');
  const generated = generateClasses(contracts, out);
  for (const note of [...notes, ...generated.notes]) terminal.warn(`note: ${shown(note, terminal)}`);
  printWritten(
    generated.written,
    `Generated ${counted(generated.events, 'event')} in ${shortPath(out, terminal.cwd)}`,
    terminal,
  );
}
