import { PublishError } from '@tidings/core';
import { type Counters, type Entry, type Outcome, TIMEOUT_MS } from '../workload.js';

const GRACE_MS = 250;
const STANDSTILL_MS = 500;

/** Records the outcome of each publish, and holds it to its deadline. */
export class Ledger {
  readonly counts = { begun: 0, resolved: 0, failed: 0, overloaded: 0, late: 0, slowestMs: 0, standstills: 0 };
  unsettled = 0;
  #entries: Entry[] = [];
  #flowedAt = performance.now();

  /** With `standstills`: each half second in which publishes were made and none resolved. */
  counters(): Counters {
    if (performance.now() - this.#flowedAt > STANDSTILL_MS) {
      this.#flowedAt = performance.now();
      this.counts.standstills++;
    }
    return this.counts;
  }

  takeEntries(): Entry[] {
    return this.#entries.splice(0);
  }

  begin(): void {
    this.counts.begun++;
    this.unsettled++;
  }

  record(n: number, outcome: Outcome): void {
    this.unsettled--;
    this.#entries.push([n, outcome]);
    if (outcome !== 'resolved') return;
    this.counts.resolved++;
    this.#flowedAt = performance.now();
  }

  /**
   * The outcome of a publish that has just been called. Any error but a `PublishError` ends the process. Timers of the
   * same event loop judge the deadline, not the clock, so that a busy machine delays the judge as it does the judged.
   */
  async outcomeOf(publishing: Promise<unknown>): Promise<Outcome> {
    const since = performance.now();
    let timer = setTimeout(() => {
      timer = setTimeout(() => this.counts.late++, GRACE_MS);
    }, TIMEOUT_MS);
    try {
      await publishing;
      return 'resolved';
    } catch (error) {
      const failure = error instanceof PublishError ? error.failures[0] : undefined;
      if (!failure) throw error;
      this.counts.failed++;
      if (failure.reason === 'overloaded') this.counts.overloaded++;
      return failure.outcome;
    } finally {
      clearTimeout(timer);
      this.counts.slowestMs = Math.max(this.counts.slowestMs, performance.now() - since);
    }
  }
}
