import type { Contract, Envelope, EventOf } from '@tidings/core';
import { contractOf } from '@tidings/core/internal';
import { type EventLog, search } from './event-search.js';
import type { Expected } from './partial-match.js';

/** The types of `matchers`, for merging into a test runner's own. */
export interface TidingsMatchers<Result = void> {
  /** Some event of the contract has this data and these attributes, or more. Without arguments: any event at all. */
  toHavePublished<C extends Contract>(
    ...query: [] | [contract: C, data?: Expected<EventOf<C>>, attributes?: Expected<Envelope>]
  ): Result;
  /** Exactly `count` such events were published. */
  toHavePublishedTimes<C extends Contract>(count: number, contract: C, data?: Expected<EventOf<C>>): Result;
}

interface MatcherResult {
  readonly pass: boolean;
  message(): string;
}

/** For `expect.extend`, in vitest and in Jest. */
export const matchers = {
  toHavePublished(log: unknown, ...query: [contract?: Contract, data?: unknown, attributes?: unknown]): MatcherResult {
    const [contract, data, attributes] = query;
    // A contract that is undefined by mistake must not stand for "any event".
    if (query.length > 0) contractOf(contract as Contract);
    const { matches, wanted, report } = search(log as EventLog, { contract, data, attributes });
    const pass = matches.length > 0;
    return { pass, message: () => `Expected ${wanted()} ${pass ? 'not ' : ''}to have been published.\n\n${report()}` };
  },

  toHavePublishedTimes(log: unknown, count: number, contract: Contract, data?: unknown): MatcherResult {
    if (!Number.isInteger(count)) throw new TypeError('toHavePublishedTimes takes the count first, then the contract');
    contractOf(contract);
    const { matches, wanted, report } = search(log as EventLog, { contract, data });
    const pass = matches.length === count;
    const claim = `${pass ? 'not ' : ''}to have been published ${count} times, and found ${matches.length}`;
    return { pass, message: () => `Expected ${wanted()} ${claim}.\n\n${report()}` };
  },
};
