import type { Contract, Envelope } from '@tidings/core';
import { contractOf } from '@tidings/core/internal';
import { dataOf, isOf } from '../publish/read-event.js';
import { differences, show } from './partial-match.js';

/** A `TestPublisher`, a `TestChannel` or a `MemoryChannel`. */
export interface EventLog {
  readonly events: readonly Envelope[];
}

export interface EventQuery {
  readonly contract?: Contract | undefined;
  readonly data?: unknown;
  readonly attributes?: unknown;
}

export interface SearchResult {
  readonly matches: readonly Envelope[];
  /** The query in words. */
  wanted(): string;
  /** What was published, and where each near miss differs. */
  report(): string;
}

const LISTED = 20;

export function search(log: EventLog, query: EventQuery): SearchResult {
  const { contract, data, attributes } = query;
  const events = Object(log).events as readonly Envelope[];
  if (!Array.isArray(events)) throw new TypeError('Expected a TestPublisher, a TestChannel or a MemoryChannel');
  const name = contract ? `${contractOf(contract).type} ${contractOf(contract).version}` : 'an event';
  const rows = events.map((envelope, index) => {
    const candidate = !contract || isOf(contract, envelope);
    return { envelope, index, candidate, misses: candidate ? missesOf(envelope, query) : [] };
  });
  return {
    matches: rows.filter(({ candidate, misses }) => candidate && misses.length === 0).map(({ envelope }) => envelope),
    wanted: () =>
      [
        name,
        data === undefined ? '' : ` with ${show(data)}`,
        attributes ? ` and the attributes ${show(attributes)}` : '',
      ].join(''),
    report() {
      if (rows.length === 0) return 'Nothing was published.';
      const shown = rows.toSorted((a, b) => Number(b.candidate) - Number(a.candidate)).slice(0, LISTED);
      const lines = shown
        .sort((a, b) => a.index - b.index)
        .flatMap(({ envelope, index, misses }) => [
          `  ${index + 1}. ${envelope.type} ${envelope.dataversion ?? '(no version)'} ${show(envelope.data)}`,
          ...misses.map((miss) => `     ${miss}`),
        ]);
      if (rows.length > LISTED) lines.push(`  and ${rows.length - LISTED} more`);
      return `Published:\n${lines.join('\n')}`;
    },
  };
}

function missesOf(envelope: Envelope, { contract, data, attributes }: EventQuery): string[] {
  return [
    ...(contract && data !== undefined ? differences(dataOf(contract, envelope), data) : []),
    ...(attributes ? differences(envelope, attributes) : []),
  ];
}
