import { InFlight } from '../flow/in-flight.js';
import type { Health } from './channel.js';
import { aborted, CLOSED, type Failure, refusalOf } from './failure.js';
import { PendingSend, type SendOwner } from './pending-send.js';

export interface SendTrackerOptions {
  readonly channel: string;
  readonly timeoutMs: number;
  readonly maxPendingBytes: number;
  /** What holds up the whole channel just now, such as a broker that is down or blocks. A timeout reports it. */
  readonly obstacle?: () => Failure | undefined;
}

interface SignalWatch {
  readonly sends: Set<PendingSend>;
  readonly listener: () => void;
}

/** Holds a channel's unsettled sends to their deadline, their signal and the channel's bound on memory. */
export class SendTracker {
  readonly #options: SendTrackerOptions;
  readonly #owner: SendOwner;
  /**
   * The ends of a list in order of deadline, since all have one timeout; so one timer serves them all. A Set's outgrown
   * tables would keep settled sends alive into the old generation.
   */
  #oldest: PendingSend | undefined;
  #newest: PendingSend | undefined;
  /** One listener for each signal: Node warns of a leak past ten. */
  readonly #watches = new Map<AbortSignal, SignalWatch>();
  readonly #inFlight = new InFlight();
  #bytes = 0;
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(options: SendTrackerOptions) {
    this.#options = options;
    this.#owner = { channel: options.channel, release: (send) => this.#release(send) };
  }

  get pending(): number {
    return this.#inFlight.count;
  }

  get pendingBytes(): number {
    return this.#bytes;
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** Starts a send. It comes back already failed where the channel is closed or full, or the signal has aborted. */
  open(eventId: string, bytes: number, signal?: AbortSignal): PendingSend {
    const send = new PendingSend(this.#owner, eventId, bytes, performance.now() + this.#options.timeoutMs, signal);
    const refusal = refusalOf(this.#closed, signal) ?? this.#overflow(bytes);
    if (refusal) {
      send.fail(refusal);
      return send;
    }
    send.older = this.#newest;
    if (this.#newest) this.#newest.newer = send;
    else this.#oldest = send;
    this.#newest = send;
    this.#bytes += bytes;
    this.#inFlight.begin();
    if (signal) this.#watch(signal).sends.add(send);
    if (!this.#timer) this.#expireIn(this.#options.timeoutMs);
    else if (this.pending === 1) this.#timer.ref();
    return send;
  }

  /** The channel's health, as far as its obstacle and its sends tell. */
  health(): Health {
    const problem = (this.#closed ? CLOSED : this.#options.obstacle?.())?.message;
    return { healthy: !problem, ...(problem && { problem }), pending: this.pending, pendingBytes: this.#bytes };
  }

  /** Refuses further sends, and resolves once all have settled: within `timeoutMs` at the latest. */
  async close(): Promise<void> {
    this.#closed = true;
    await this.#inFlight.idle();
    clearTimeout(this.#timer);
  }

  #overflow(bytes: number): Failure | undefined {
    const { maxPendingBytes } = this.#options;
    // An empty channel takes any event: "retry later" would be a lie for one that can never fit.
    if (this.#bytes + bytes <= maxPendingBytes || this.pending === 0) return undefined;
    const message = `${this.pending} unconfirmed events fill maxPendingBytes (${maxPendingBytes}); retry later`;
    return { message, reason: 'overloaded', retryable: true, scope: 'channel' };
  }

  #watch(signal: AbortSignal): SignalWatch {
    let watch = this.#watches.get(signal);
    if (!watch) {
      const sends = new Set<PendingSend>();
      watch = { sends, listener: () => this.#abandon([...sends], () => aborted(signal)) };
      signal.addEventListener('abort', watch.listener);
      this.#watches.set(signal, watch);
    }
    return watch;
  }

  #release(send: PendingSend): void {
    const { older, newer } = send;
    if (!older && this.#oldest !== send) return;
    if (older) older.newer = newer;
    else this.#oldest = newer;
    if (newer) newer.older = older;
    else this.#newest = older;
    send.older = undefined;
    send.newer = undefined;
    this.#bytes -= send.bytes;
    const watch = send.signal && this.#watches.get(send.signal);
    if (watch?.sends.delete(send) && watch.sends.size === 0) {
      send.signal?.removeEventListener('abort', watch.listener);
      this.#watches.delete(send.signal as AbortSignal);
    }
    if (!this.#oldest) this.#timer?.unref();
    this.#inFlight.end();
  }

  #expireIn(ms: number): void {
    this.#timer = setTimeout(
      () => {
        const now = performance.now();
        const due: PendingSend[] = [];
        for (let send = this.#oldest; send && send.deadline <= now; send = send.newer) due.push(send);
        this.#abandon(due, (send) => this.#timedOut(send));
        this.#timer = undefined;
        if (this.#oldest) this.#expireIn(Math.ceil(this.#oldest.remainingMs));
      },
      Math.max(1, ms),
    );
  }

  /** All are failed before any channel hears of it, so that dropping one never lets another of them go out. */
  #abandon(sends: readonly PendingSend[], failureOf: (send: PendingSend) => Failure): void {
    for (const send of sends) send.fail(failureOf(send));
    for (const send of sends) send.onAbandon?.();
  }

  #timedOut(send: PendingSend): Failure {
    const why = this.#options.obstacle?.() ?? send.lastFailure;
    const message = `timed out after ${this.#options.timeoutMs} ms${why ? `: ${why.message}` : ''}`;
    return { message, reason: 'timeout', retryable: true, scope: 'channel', cause: why?.cause };
  }
}
