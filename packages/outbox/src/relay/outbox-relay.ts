import { type Channel, ConfigurationError, type Health, type Logger } from '@tidings/core';
import { createWarn, optionGroup, readOptions, rule } from '@tidings/core/internal';
import { OutboxChannel } from '../channel/outbox-channel.js';
import { type OutboxStore, storeRule } from '../store/outbox-store.js';
import type { OutboxStats } from '../store/reports.js';
import { keepHouse } from './housekeeping.js';
import { Lane } from './lane.js';
import type { Settings } from './settings.js';

export interface OutboxRelayOptions {
  readonly store: OutboxStore;
  /** Every event goes to each of them. All relays of one table need the same names here. */
  readonly channels: readonly Channel[];
  /** Rows in one read. 1,000 by default. */
  readonly batchSize?: number | undefined;
  /** Unconfirmed events on each channel, all with different keys. 256 by default. */
  readonly concurrency?: number | undefined;
  /** How often it looks for retries, scheduled events, and commits that it was not told of. 500 ms by default. */
  readonly pollIntervalMs?: number | undefined;
  /** How long the keys of a dead or frozen relay wait for another one. 10 s by default. */
  readonly leaseMs?: number | undefined;
  /** The wait between attempts, which doubles from 200 ms to 30 s by default. Attempts never run out. */
  readonly retry?: { readonly minDelayMs?: number | undefined; readonly maxDelayMs?: number | undefined } | undefined;
  /** How long a delivery stays in the log. By default there is no log. */
  readonly keepDeliveredMs?: number | undefined;
  readonly logger?: Logger | undefined;
}

const CENTURY_MS = 36_500 * 24 * 60 * 60 * 1000;

const channelRule = rule.where<Channel>(
  'a channel',
  (channel) => typeof Object(channel).send === 'function' && typeof Object(channel).name === 'string',
);

const rules = {
  store: storeRule,
  channels: rule.required(rule.list(channelRule, { min: 1 })),
  batchSize: rule.withDefault(rule.integer(1, 5000), 1000),
  concurrency: rule.withDefault(rule.integer(1), 256),
  pollIntervalMs: rule.withDefault(rule.milliseconds(), 500),
  leaseMs: rule.withDefault(rule.milliseconds(100), 10_000),
  retry: optionGroup({
    minDelayMs: rule.withDefault(rule.milliseconds(), 200),
    maxDelayMs: rule.withDefault(rule.milliseconds(), 30_000),
  }),
  keepDeliveredMs: rule.withDefault(rule.integer(0, CENTURY_MS), 0),
  logger: rule.logger,
};

interface Run {
  readonly lanes: readonly Lane[];
  stop(): Promise<unknown>;
}

/** Delivers an outbox's events to channels: at least once, and in order for each key, with any number of relays. */
export class OutboxRelay {
  readonly #store: OutboxStore;
  readonly #channels: readonly Channel[];
  readonly #settings: Settings;
  #run: Run | undefined;
  /** Starts and stops take their turns. */
  #turn: Promise<unknown> = Promise.resolve();

  constructor(options: OutboxRelayOptions) {
    const { store, channels, logger, ...settings } = readOptions('OutboxRelay', options, rules);
    const channelNames = channels.map(({ name }) => name);
    const repeated = channelNames.find((name, index) => channelNames.indexOf(name) !== index);
    if (repeated !== undefined) {
      const message = `OutboxRelay: two channels are named "${repeated}"; give each a name of its own`;
      throw new ConfigurationError('channels', message);
    }
    if (channels.some((channel) => channel instanceof OutboxChannel && channel.writesTo(store))) {
      const message =
        'OutboxRelay: a channel writes to the outbox that this relay reads, so events would go round for ever; ' +
        'give the OutboxChannel to the publisher, and the relay the channels that deliver';
      throw new ConfigurationError('channels', message);
    }
    this.#store = store;
    this.#channels = channels;
    this.#settings = { ...settings, storage: store.storage.relay, channelNames, warn: createWarn(logger) };
  }

  /**
   * Rejects where the database cannot be reached or lacks the tables. From then on the relay outlasts every outage,
   * and keeps the process alive until `stop`. Safe to call twice, and after `stop`.
   */
  start(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#run) return;
      await this.#settings.storage.readLeases();
      this.#run = this.#launch();
    });
  }

  /**
   * Waits for the sends in flight and records them; the rest stays in the table. It closes neither the channels nor
   * the database. Safe to call twice.
   */
  stop(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#run?.stop();
      this.#run = undefined;
    });
  }

  /** Of the whole table, whichever relay asks. */
  stats(): Promise<OutboxStats> {
    return this.#store.stats();
  }

  /** Healthy while it runs, and its database and channels answer. The counters start at `start`. */
  health(): Health {
    const lanes = this.#run?.lanes ?? [];
    const problem = this.#run ? lanes.find((lane) => lane.problem)?.problem : 'it is not running';
    const sum = (name: keyof Lane['counters']): number => lanes.reduce((total, lane) => total + lane.counters[name], 0);
    return { healthy: !problem, ...(problem && { problem }), delivered: sum('delivered'), inFlight: sum('inFlight') };
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.stop();
  }

  #launch(): Run {
    const settings = this.#settings;
    const lanes = this.#channels.map((channel) => new Lane(channel, settings));
    const wake = (): void => {
      for (const lane of lanes) lane.notify();
    };
    const stopping = new AbortController();
    const housekeeping = keepHouse(settings, wake, stopping.signal);
    const unwatch = settings.storage.watch(wake, settings.warn);
    return {
      lanes,
      async stop() {
        stopping.abort();
        await Promise.all([housekeeping, ...lanes.map((lane) => lane.stop())]);
        await unwatch();
      },
    };
  }

  #inTurn(step: () => Promise<void>): Promise<void> {
    const done = this.#turn.then(step);
    this.#turn = done.catch(() => {});
    return done;
  }
}
