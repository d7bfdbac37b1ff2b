import type { Row } from '../store/row.js';
import type { Session, Statement } from '../store/session.js';
import type { WriterStorage } from '../store/storage.js';
import type { Tables } from '../store/tables.js';
import type { Connection } from './connection.js';
import { sessionOf } from './join.js';

export class Writer implements WriterStorage {
  readonly #one: readonly string[];
  readonly #many: readonly string[];

  constructor(
    private readonly connection: Connection,
    { events }: Tables,
  ) {
    const insert = `INSERT INTO ${events} (queued_at, event_id, type, key, deliver_at, event)`;
    const fields = ['id', 'type', 'key', 'at', 'event'].map((name) => `value ->> '${name}'`).join(', ');
    this.#one = [`${insert} VALUES (`, ', ', ', ', ', ', ', ', ', ', ')'];
    this.#many = [`${insert} SELECT `, `, ${fields} FROM json_each(`, ') ORDER BY json_each.key'];
  }

  async writeIn(session: Session, rows: readonly Row[]): Promise<void> {
    await session.run(this.#statementOf(rows));
    this.#wakeRelays();
  }

  writeAlone(take: () => readonly Row[], timeoutMs: number): Promise<void> {
    return this.connection.write(() => this.writeSync(take()), timeoutMs);
  }

  writeSync(rows: readonly Row[]): void {
    sessionOf(this.connection).run(this.#statementOf(rows));
    this.#wakeRelays();
  }

  #statementOf(rows: readonly Row[]): Statement {
    const [row] = rows;
    return row && rows.length === 1
      ? { parts: this.#one, values: [Date.now(), row.id, row.type, row.key, row.at, row.event] }
      : { parts: this.#many, values: [Date.now(), JSON.stringify(rows)] };
  }

  #wakeRelays(): void {
    for (const wake of this.connection.watchers) wake();
  }
}
