import type { Channel } from '@tidings/core';
import { backoffDelay, describeError, pause } from '@tidings/core/internal';
import type { Reader, Settlement } from '../store/storage.js';
import { Alarm } from './alarm.js';
import { Lease } from './lease.js';
import { Scanner } from './scanner.js';
import { Sender } from './sender.js';
import type { Settings } from './settings.js';
import { Window } from './window.js';

const PAGE_BYTES = 8 * 1024 * 1024;
/** How long an outcome waits for others to be recorded with. A crash sends again what is not recorded. */
const LINGER_MS = 50;
/** Under a stream of commits, reads are this far apart, so that each is worth what it costs the database. */
const READ_SPACING_MS = 4;
/** Finds rows that somebody has changed by hand behind the cursor. Nothing else depends on it. */
const RESCAN_INTERVAL_MS = 5 * 60_000;
const DATABASE_BACKOFF = { minDelayMs: 50, maxDelayMs: 2000 };

/**
 * Relays to one channel. Each channel has a lane, with its own lease and its own place in the table, so that one
 * which is down or slow holds up no other.
 */
export class Lane {
  readonly #settings: Settings;
  readonly #channel: string;
  readonly #window = new Window();
  readonly #alarm = new Alarm();
  readonly #stopping = new AbortController();
  readonly #lease: Lease;
  readonly #scanner: Scanner;
  readonly #sender: Sender;
  readonly #finished: Promise<void>;
  /** Outcomes that are being recorded. They stay here where that fails, so that nothing is sent twice. */
  #unrecorded: Settlement | undefined;
  #recordAt = Number.POSITIVE_INFINITY;
  #pollAt = 0;
  #rescanAt = 0;
  #mayHaveDue = false;
  #databaseProblem: string | undefined;

  constructor(channel: Channel, settings: Settings) {
    this.#settings = settings;
    this.#channel = channel.name;
    this.#lease = new Lease(settings.storage, channel.name, settings.leaseMs, settings.pollIntervalMs);
    this.#scanner = new Scanner(settings.storage, this.#window);
    this.#sender = new Sender(channel, this.#window, this.#lease, settings, () => this.#onOutcome());
    this.#finished = this.#run();
  }

  get problem(): string | undefined {
    return this.#databaseProblem ?? this.#sender.problem;
  }

  get counters(): { readonly delivered: number; readonly inFlight: number } {
    return { delivered: this.#sender.delivered, inFlight: this.#sender.inFlight };
  }

  notify(): void {
    this.#scanner.notify();
    this.#alarm.ring();
  }

  /** Starts no further send, waits for those in flight, records them, and frees the slots. */
  stop(): Promise<void> {
    this.#stopping.abort();
    this.#window.retain([]);
    this.#alarm.ring();
    return this.#finished;
  }

  async #run(): Promise<void> {
    const { signal } = this.#stopping;
    for (let failures = 0; !signal.aborted || this.#sender.inFlight > 0; ) {
      try {
        const busy = await this.#round();
        failures = 0;
        this.#databaseProblem = undefined;
        const wakeAt = Math.min(this.#pollAt, this.#recordAt, this.#lease.renewAt);
        if (!busy) await this.#alarm.sleep(wakeAt - performance.now());
      } catch (error) {
        this.#databaseProblem = describeError(error);
        if (failures === 0) this.#settings.warn('database', `The outbox relay keeps trying: ${this.#databaseProblem}`);
        // It may be another server that answers next, on which the cursor's snapshot means nothing.
        this.#scanner.reset();
        await pause(backoffDelay(failures++, DATABASE_BACKOFF), signal.aborted ? undefined : signal);
      }
    }
    await this.#finish();
  }

  /** False where there was nothing to do. */
  async #round(): Promise<boolean> {
    const now = performance.now();
    if (now >= this.#lease.renewAt) await this.#renew();
    if (now >= this.#pollAt) this.#poll(now);
    if (now >= this.#recordAt && !this.#unrecorded) this.#takeOutcomes();

    const reader = this.#reader();
    const settlement = this.#unrecorded;
    // A hold changes what a read may give, so it is recorded first. All else is recorded while the next page is read.
    const hasHolds = settlement && (settlement.failed.length > 0 || settlement.done.some(({ held }) => held));
    if (hasHolds) {
      await this.#record(reader);
      this.#forget();
    }
    const [recorded, filled] = await Promise.allSettled([this.#record(reader), this.#fill(reader)]);
    if (recorded.status === 'rejected') throw recorded.reason;
    // Only now, since the read may have seen the rows that were being deleted.
    this.#forget();
    if (filled.status === 'rejected') throw filled.reason;
    const restMs = filled.value && this.#scanner.atEnd ? now + READ_SPACING_MS - performance.now() : 0;
    if (restMs >= 1) await pause(restMs);
    return filled.value || settlement !== undefined;
  }

  async #renew(): Promise<void> {
    const before = this.#lease.slots;
    await this.#lease.renew(this.#window.busySlots());
    const { slots, servedChannels } = this.#lease;
    if (before.some((slot) => !slots.includes(slot))) this.#window.retain(slots);
    if (slots.some((slot) => !before.includes(slot))) {
      this.#scanner.reset();
      this.#mayHaveDue = true;
    }
    const stranger = servedChannels.find((name) => !this.#settings.channelNames.includes(name));
    if (stranger !== undefined) {
      const advice = 'so it deletes events before they get there; give all relays of one table the same channels';
      this.#settings.warn('channels', `This relay lacks the channel "${stranger}" of another one, ${advice}`);
    }
    this.#sender.pump();
  }

  #poll(now: number): void {
    this.#pollAt = now + this.#settings.pollIntervalMs;
    this.#mayHaveDue = true;
    this.#scanner.notify();
    if (now < this.#rescanAt) return;
    this.#rescanAt = now + RESCAN_INTERVAL_MS;
    this.#scanner.reset();
  }

  async #fill(reader: Reader): Promise<boolean> {
    if (reader.slots.length === 0 || this.#stopping.signal.aborted) return false;
    try {
      if (this.#mayHaveDue && this.#window.held <= reader.rows / 2 && this.#window.bytes <= 4 * reader.bytes) {
        const due = await this.#settings.storage.readDue(reader);
        this.#mayHaveDue = due.length === reader.rows;
        for (const delivery of due) this.#window.admit(delivery);
      }
      return await this.#scanner.fill(reader);
    } finally {
      if (this.#stopping.signal.aborted) this.#window.retain([]);
      // After the next round's statements have left, so that the database works while this page is sent.
      if (this.#window.hasReady) setImmediate(this.#sender.pump);
    }
  }

  #onOutcome(): void {
    const { outcomes, inFlight } = this.#sender;
    const enough = inFlight === 0 || outcomes.done.length >= this.#settings.batchSize;
    if (!enough && this.#recordAt !== Number.POSITIVE_INFINITY) return;
    this.#recordAt = enough ? 0 : performance.now() + LINGER_MS;
    this.#alarm.ring();
  }

  #takeOutcomes(): void {
    const outcomes = this.#sender.takeOutcomes();
    this.#recordAt = Number.POSITIVE_INFINITY;
    if (outcomes.done.length + outcomes.failed.length > 0) this.#unrecorded = outcomes;
  }

  async #record(reader: Reader): Promise<void> {
    if (this.#unrecorded) await this.#settings.storage.settle(reader, this.#unrecorded, this.#settings.keepDeliveredMs);
  }

  #forget(): void {
    for (const delivery of this.#unrecorded?.done ?? []) this.#window.forget(delivery, true);
    for (const { delivery } of this.#unrecorded?.failed ?? []) this.#window.forget(delivery, false);
    this.#unrecorded = undefined;
  }

  #reader(): Reader {
    const { channelNames: channels, batchSize: rows } = this.#settings;
    const { id: lease, slots } = this.#lease;
    return { lease, channel: this.#channel, channels, slots, rows, bytes: PAGE_BYTES };
  }

  async #finish(): Promise<void> {
    this.#sender.close();
    try {
      await this.#record(this.#reader());
      this.#forget();
      this.#takeOutcomes();
      await this.#record(this.#reader());
      await this.#lease.release();
    } catch (error) {
      const message = 'The outbox relay stopped without its database, so its last events may be sent again';
      this.#settings.warn('stop', `${message}: ${describeError(error)}`);
    }
  }
}
