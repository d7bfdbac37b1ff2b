import { type Command, Option } from 'commander';

export function configOption(): Option {
  return new Option('-c, --config <file>', 'the config file (default: tidings.config.json or .yaml, if there is one)');
}

export function tsconfigOption(): Option {
  return new Option(
    '--tsconfig <file>',
    'compiler settings and paths (default: the tsconfig.json nearest to each file)',
  );
}

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText('after', `\nExamples:\n${examples.map((example) => `  $ ${example}`).join('\n')}`);
}
