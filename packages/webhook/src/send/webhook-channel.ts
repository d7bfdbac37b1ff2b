import { AsyncResource } from 'node:async_hooks';
import {
  type Channel,
  type ChannelError,
  type Envelope,
  type Health,
  PublishError,
  type SendOptions,
  toStructured,
} from '@tidings/core';
import { CLOSED, channelError, createWarn, SendTracker } from '@tidings/core/internal';
import { warnOfShortKeys } from '../signature.js';
import type { WebhookChannelOptions } from './channel-options.js';
import { type ChannelSettings, OWNER, readChannelOptions } from './channel-settings.js';
import { Delivery, type Route } from './delivery.js';
import { Endpoint } from './endpoint.js';
import { cutIntoBatches, eventMessage } from './message.js';
import { batchParcel, type Parcel } from './parcel.js';
import { SendQueue } from './send-queue.js';

/**
 * Posts events to one URL, signed as Standard Webhooks. A send resolves once the receiver has answered 2xx, and is
 * retried under the same `webhook-id` while that can help and `timeoutMs` lasts. Events with one key go one at a time.
 */
export class WebhookChannel implements Channel {
  static readonly transport = 'webhook';

  readonly name: string;
  readonly #settings: ChannelSettings;
  readonly #tracker: SendTracker;
  readonly #route: Route;
  #closing: Promise<void> | undefined;

  constructor(options: WebhookChannelOptions) {
    this.#settings = readChannelOptions(options);
    const { name, timeoutMs, maxPendingBytes, concurrency, maxAttempts, secret, logger } = this.#settings;
    const endpoint = new Endpoint(this.#settings);
    this.name = name ?? WebhookChannel.transport;
    this.#route = { endpoint, queue: new SendQueue(concurrency), maxAttempts, retries: 0 };
    this.#tracker = new SendTracker({
      channel: this.name,
      timeoutMs,
      maxPendingBytes,
      obstacle: () => endpoint.obstacle,
    });
    warnOfShortKeys(OWNER, secret, createWarn(logger));
  }

  send(envelope: Envelope, { signal }: SendOptions = {}): Promise<void> {
    const message = eventMessage(envelope, this.#settings.mode);
    const send = this.#tracker.open(envelope.id, message.bytes, signal);
    const key = envelope.partitionkey;
    if (!send.settled) this.#enqueue({ sends: [send], message: () => message }, key === undefined ? [] : [key]);
    return send.promise;
  }

  /** With the option `batch`, in as few requests as `maxBatchBytes` allows; otherwise in one request each. */
  async sendAll(envelopes: readonly Envelope[], options: SendOptions = {}): Promise<void> {
    const results = await Promise.allSettled(
      this.#settings.batch ? this.#sendBatches(envelopes, options) : envelopes.map((each) => this.send(each, options)),
    );
    const failures = results.flatMap((result) => (result.status === 'rejected' ? [result.reason as ChannelError] : []));
    const failed = envelopes.filter((_, index) => results[index]?.status === 'rejected');
    if (failures.length > 0) throw new PublishError(failures, failed);
  }

  /** Makes the handshake, where that option is set. Otherwise it checks that the endpoint takes a connection. */
  async connect(): Promise<void> {
    const failure = this.#tracker.closed ? CLOSED : await this.#route.endpoint.connect();
    if (failure) throw channelError(this.name, undefined, this.#tracker.closed ? CLOSED : failure);
  }

  /** Tells what the latest requests have shown, and makes none itself. */
  health(): Health & { readonly pending: number; readonly pendingBytes: number; readonly retries: number } {
    const { closed, pending, pendingBytes } = this.#tracker;
    const problem = closed ? CLOSED : this.#route.endpoint.problem;
    return {
      healthy: !problem,
      ...(problem && { problem: problem.message }),
      pending,
      pendingBytes,
      retries: this.#route.retries,
    };
  }

  close(): Promise<void> {
    this.#closing ??= this.#tracker.close().then(() => this.#route.endpoint.close());
    return this.#closing;
  }

  #sendBatches(envelopes: readonly Envelope[], { signal }: SendOptions): Promise<void>[] {
    const events = envelopes
      .map((envelope) => ({ envelope, json: toStructured(envelope) }))
      .map(({ envelope, json }) => ({ envelope, json, send: this.#tracker.open(envelope.id, json.length, signal) }));
    const admitted = events.filter(({ send }) => !send.settled);
    for (const batch of cutIntoBatches(admitted, this.#settings.maxBatchBytes)) {
      this.#enqueue(batchParcel(batch), [...new Set(batch.flatMap(({ envelope }) => envelope.partitionkey ?? []))]);
    }
    return events.map(({ send }) => send.promise);
  }

  #enqueue(parcel: Parcel, keys: readonly string[]): void {
    const { headers } = this.#settings;
    // Bound, or it would run in the async context of whichever send freed the slot: another tenant's, say.
    const supplyHeaders = typeof headers === 'function' ? AsyncResource.bind(headers) : undefined;
    this.#route.queue.add(new Delivery(this.#route, parcel, keys, supplyHeaders));
  }
}
