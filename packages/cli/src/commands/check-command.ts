import { type Compatibility, checkContracts, nameOf } from '@tidings/schema/internal';
import { Command, Option } from 'commander';
import { COMPATIBILITIES } from '../config.js';
import { findingsAsJson, printAnnotations, printFindings } from '../print/findings.js';
import { counted, printable, type Terminal } from '../terminal.js';
import { Invocation } from './invocation.js';
import { configOption, tsconfigOption, withExamples } from './shared-options.js';

interface Flags {
  readonly against?: string;
  readonly compatibility?: Compatibility;
  readonly format: 'text' | 'json' | 'github';
  readonly tsconfig?: string;
  readonly config?: string;
}

export function checkCommand(terminal: Terminal): Command {
  const command = new Command('check')
    .summary('fail if a contract changed in a way that breaks its readers')
    .description(
      'Compares each contract in your source with every stored version of its major. Also fails for an event that was removed, and for a change without a new version.',
    )
    .argument('[files...]', 'source files, folders or globs')
    .option('-a, --against <folder>', 'the stored contracts (default: contracts)')
    .addOption(
      new Option('--compatibility <mode>', 'backward protects new readers, forward old ones (default: full)').choices(
        COMPATIBILITIES,
      ),
    )
    .addOption(new Option('--format <format>', 'of the report').choices(['text', 'json', 'github']).default('text'))
    .addOption(tsconfigOption())
    .addOption(configOption())
    .action((files: string[], flags: Flags) => runCheck(files, flags, terminal));
  return withExamples(
    command,
    'tidings check "src/**/*.event.ts" --against contracts',
    'tidings check src/events --compatibility backward --format github',
  );
}

async function runCheck(files: string[], flags: Flags, terminal: Terminal): Promise<void> {
  const invocation = new Invocation(terminal, flags);
  const stored = invocation.storedContracts(flags.against);
  const declared = await invocation.declaredContracts(files, flags.tsconfig);
  const compatibility = flags.compatibility ?? invocation.config.check.compatibility;
  const { findings, unstored } = checkContracts(declared, stored, compatibility, invocation.progress('Comparing'));
  const ok = findings.length === 0;
  if (!ok) terminal.exitCode = 1;

  if (flags.format === 'json') {
    const report = {
      ok,
      compatibility,
      checked: declared.length,
      findings: findingsAsJson(findings, terminal.cwd),
      unstored,
    };
    terminal.print(JSON.stringify(report, null, 2));
    return;
  }
  (flags.format === 'github' ? printAnnotations : printFindings)(findings, terminal);
  for (const contract of ok ? unstored : []) {
    terminal.print(`${terminal.style('cyan', 'new')} ${printable(nameOf(contract))}: store it with "tidings export"`);
  }
  const outcome = ok
    ? terminal.style('green', 'no findings')
    : terminal.style('red', counted(findings.length, 'finding'));
  terminal.print(
    `Checked ${counted(declared.length, 'contract')} against ${counted(stored.length, 'stored version')}: ${outcome}.`,
  );
}
