import type { OutboxState } from '@tidings/outbox';
import { Command, InvalidArgumentError, Option } from 'commander';
import { withExamples } from '../commands/shared-options.js';
import { counted, type Terminal } from '../terminal.js';
import { type StoreFlags, unconnectedStore, withStore } from './open-store.js';
import { printEntry, printStats } from './print-outbox.js';

interface Flags extends StoreFlags {
  readonly json?: boolean;
}

const STATES: readonly OutboxState[] = ['parked', 'retrying', 'waiting', 'scheduled', 'delivered', 'discarded'];

export function outboxCommand(terminal: Terminal): Command {
  const command = new Command('outbox')
    .summary('inspect an outbox, and replay or discard its parked events')
    .description("Works on an outbox's tables, with the database driver of the project that it runs in.")
    .addCommand(statusCommand(terminal))
    .addCommand(listCommand(terminal))
    .addCommand(resolveCommand('replay', 'have a relay try parked events again', terminal))
    .addCommand(resolveCommand('discard', 'give parked events up, and release their keys', terminal))
    .addCommand(migrateCommand(terminal));
  return withExamples(command, 'tidings outbox status --database shop.db', 'tidings outbox replay --all');
}

function subcommand(name: string, description: string, ...examples: string[]): Command {
  const command = new Command(name)
    .description(description)
    .option('-d, --database <url|file>', 'a PostgreSQL URL or a SQLite file (default: DATABASE_URL)')
    .option('--table <name>', 'the outbox table (default: tidings_outbox)')
    .option('--schema <name>', 'its PostgreSQL schema')
    .option('--json', 'print JSON');
  return withExamples(command, ...examples.map((example) => `tidings outbox ${name} ${example}`));
}

function statusCommand(terminal: Terminal): Command {
  return subcommand('status', 'show the backlog; exit status 1 where an event is parked', '--json').action(
    (flags: Flags) =>
      withStore(flags, terminal, async (store) => {
        const stats = await store.stats();
        if (flags.json) terminal.print(JSON.stringify(stats));
        else printStats(stats, terminal);
        if (stats.parked > 0) terminal.exitCode = 1;
      }),
  );
}

function listCommand(terminal: Terminal): Command {
  return subcommand('list', 'list events and their errors, without their data', '--state retrying --limit 10')
    .addOption(new Option('--state <state>', 'which events').choices(STATES).default('parked'))
    .option('--id <id>', 'only this event')
    .option('--limit <count>', 'at most this many', parseLimit, 100)
    .action((flags: Flags & { state: OutboxState; id?: string; limit: number }) =>
      withStore(flags, terminal, async (store) => {
        const { state, id, limit } = flags;
        const found = await store.list({ state, id, limit: limit + 1 });
        const entries = found.slice(0, limit);
        if (flags.json) terminal.print(JSON.stringify(entries));
        else if (entries.length === 0) terminal.print(`No event is ${state}.`);
        else for (const entry of entries) printEntry(entry, terminal);
        if (found.length > limit) terminal.warn('There are more; raise --limit to see them.');
      }),
    );
}

function resolveCommand(name: 'replay' | 'discard', description: string, terminal: Terminal): Command {
  const done = `${name}ed`;
  return subcommand(name, description, '0198f2c4-7b1e-7c3a-9d52-3f8a6e1b4c70', '--all --channel webhook')
    .argument('[ids...]', 'the ids of parked or retrying events')
    .option('--all', 'all parked events')
    .option('--channel <name>', 'only on this channel')
    .action((ids: string[], flags: Flags & { all?: true; channel?: string }) => {
      const { all = false, channel } = flags;
      if (all === ids.length > 0) throw new Error('give either the ids of events, or --all');
      return withStore(flags, terminal, async (store) => {
        const count = await store[name](all ? { all, channel } : { ids, channel });
        terminal.print(flags.json ? JSON.stringify({ [done]: count }) : `${counted(count, 'event')} ${done}.`);
        const missing = new Set(ids).size - count;
        if (missing <= 0) return;
        terminal.warn(`${counted(missing, 'id')} matched no parked or retrying event.`);
        terminal.exitCode = 1;
      });
    });
}

function migrateCommand(terminal: Terminal): Command {
  return subcommand('migrate', 'create the tables where they are missing', '--database shop.db', '--print postgres')
    .addOption(new Option('--print <kind>', 'print the SQL, and connect to nothing').choices(['postgres', 'sqlite']))
    .action(async (flags: Flags & { print?: 'postgres' | 'sqlite' }) => {
      if (flags.print) {
        const sql = unconnectedStore(flags.print, flags).migrationSql();
        terminal.print(flags.json ? JSON.stringify({ sql }) : sql.trimEnd());
      } else {
        await withStore(flags, terminal, (store) => store.migrate(), { create: true });
        terminal.print(flags.json ? JSON.stringify({ upToDate: true }) : 'The outbox is up to date.');
      }
    });
}

function parseLimit(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It must be a whole number of at least 1.');
  return Number(text);
}
