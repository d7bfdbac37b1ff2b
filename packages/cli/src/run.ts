import { Command, CommanderError } from 'commander';
import { catalogCommand } from './commands/catalog-command.js';
import { checkCommand } from './commands/check-command.js';
import { exportCommand } from './commands/export-command.js';
import { generateCommand } from './commands/generate-command.js';
import { withExamples } from './commands/shared-options.js';
import { validateCommand } from './commands/validate-command.js';
import { outboxCommand } from './outbox/outbox-command.js';
import { shown } from './print/paths.js';
import { type Host, Terminal } from './terminal.js';

const COMMANDS = [exportCommand, checkCommand, catalogCommand, generateCommand, validateCommand, outboxCommand];
const WRONG_CALL = 2;

/** Runs the command with the arguments after `tidings`, and gives its exit status. */
export async function run(args: readonly string[], host: Host, version: string): Promise<number> {
  const terminal = new Terminal(host);
  try {
    await createProgram(terminal, version).parseAsync(args, { from: 'user' });
    return terminal.exitCode;
  } catch (error) {
    // Commander has printed its own errors, and throws after --help too.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
    const message = error instanceof Error ? error.message : String(error);
    terminal.warn(`${terminal.style('red', 'error:')} ${shown(message.trim().replace(/\s*\n\s*/g, ' '), terminal)}`);
    return WRONG_CALL;
  } finally {
    terminal.clearProgress();
  }
}

function createProgram(terminal: Terminal, version: string): Command {
  const program = new Command('tidings')
    .description('Export, guard and share the contracts of your events.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('(add --help for the options and an example)')
    .configureOutput({
      writeOut: (text) => terminal.print(text.trimEnd()),
      writeErr: (text) => terminal.warn(text.trimEnd()),
    });
  for (const create of COMMANDS) program.addCommand(inheriting(create(terminal), program));
  return withExamples(
    program,
    'tidings export src/events --out contracts',
    'tidings check src/events --against contracts',
  ).addHelpText('after', '\nExit status: 0 fine, 1 a finding, 2 a wrong call or unreadable input.');
}

function inheriting(command: Command, parent: Command): Command {
  command.copyInheritedSettings(parent);
  for (const child of command.commands) inheriting(child, command);
  return command;
}
