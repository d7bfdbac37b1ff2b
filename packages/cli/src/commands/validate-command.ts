import { EventValidator, InputError, type PlacedVerdict, validateFile, validateStream } from '@tidings/schema/internal';
import { Command, Option } from 'commander';
import { findFiles } from '../load/find-files.js';
import { shortPath } from '../print/paths.js';
import { counted, printable, type Terminal } from '../terminal.js';
import { Invocation } from './invocation.js';
import { configOption, withExamples } from './shared-options.js';

interface Flags {
  readonly against?: string;
  readonly format: 'text' | 'json';
  readonly config?: string;
}

export function validateCommand(terminal: Terminal): Command {
  const command = new Command('validate')
    .summary('check CloudEvents against the stored contracts')
    .description('Checks one event, a batch or JSON Lines of any length, and reports each fault with its line.')
    .argument('<files...>', 'files or globs, or - for standard input')
    .option('-a, --against <folder>', 'the stored contracts (default: contracts)')
    .addOption(
      new Option('--format <format>', 'json gives a line for each invalid event')
        .choices(['text', 'json'])
        .default('text'),
    )
    .addOption(configOption())
    .action((files: string[], flags: Flags) => runValidate(files, flags, terminal));
  return withExamples(
    command,
    'tidings validate events.jsonl --against contracts',
    'cat event.json | tidings validate -',
  );
}

async function runValidate(inputs: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const validator = new EventValidator(new Invocation(terminal, flags).storedContracts(flags.against));
  const patterns = inputs.filter((input) => input !== '-');
  const sources = findFiles(patterns, { base: terminal.cwd, inFolder: '**/*.{json,jsonl,ndjson,yaml,yml}' }).map(
    (path): [string, AsyncIterable<PlacedVerdict>] => [shortPath(path, terminal.cwd), validateFile(path, validator)],
  );
  if (inputs.includes('-')) sources.unshift(['stdin', validateStream(terminal.stdin, 'stdin', validator)]);

  let [total, invalid] = [0, 0];
  for (const [file, verdicts] of sources) {
    for await (const verdict of verdicts) {
      if (++total % 1000 === 0) terminal.progress(`Validating ${file}: ${counted(total, 'event')}`);
      if (verdict.issues.length === 0) continue;
      invalid++;
      terminal.exitCode = 1;
      if (flags.format === 'json') terminal.print(JSON.stringify({ file, ...verdict }));
      else printFaults(file, verdict, terminal);
      await terminal.drained();
    }
  }
  if (total === 0) throw new InputError(`there is no event in ${sources.map(([file]) => file).join(', ')}`);
  const outcome =
    invalid === 0
      ? terminal.style('green', 'all valid')
      : terminal.style('red', `${invalid.toLocaleString('en-US')} invalid`);
  const summary = `Checked ${counted(total, 'event')}: ${outcome}.`;
  if (flags.format === 'json') terminal.warn(summary);
  else terminal.print(summary);
}

function printFaults(file: string, { line, index, type, version, issues }: PlacedVerdict, terminal: Terminal): void {
  const place = [line !== undefined && `line ${line}`, index !== undefined && `index ${index}`]
    .filter(Boolean)
    .join(', ');
  const event = type === undefined ? '' : ` (${[type, version].filter(Boolean).join(' ')})`;
  for (const { path, message } of issues) {
    terminal.print(
      `${terminal.style('bold', printable(`${file}, ${place}`))}${printable(`${event}: ${path || 'it'} ${message}`)}`,
    );
  }
}
