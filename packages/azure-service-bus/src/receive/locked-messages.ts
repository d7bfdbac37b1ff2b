import type { ServiceBusReceivedMessage, ServiceBusReceiver } from '@azure/service-bus';
import type { Verdict } from '@tidings/core/internal';
import { keepLock } from './keep-lock.js';
import type { Reception } from './reception.js';
import { Settler } from './settler.js';

interface Lock {
  readonly lost: AbortController;
  readonly stopRenewing: () => void;
}

/** The messages that one receiver holds, each under a lock of its own, which is renewed until it is settled. */
export class LockedMessages {
  readonly #reception: Reception;
  readonly #receiver: ServiceBusReceiver;
  readonly #settler: Settler;
  readonly #locks = new Map<ServiceBusReceivedMessage, Lock>();

  constructor(reception: Reception, receiver: ServiceBusReceiver) {
    this.#reception = reception;
    this.#receiver = receiver;
    this.#settler = new Settler(reception.connection, receiver);
  }

  /** The signal aborts when the message is ours no longer. */
  hold(message: ServiceBusReceivedMessage): AbortSignal {
    const { connection, source, warn } = this.#reception;
    const lost = new AbortController();
    const renew = (): Promise<Date> => connection.inTime(this.#receiver.renewMessageLock(message));
    const stopRenewing = keepLock(message.lockedUntilUtc, renew, () => {
      warn('lock', `The lock of a message of "${source.path}" was lost; it will come again`);
      // Even so it must be settled, or it would take up the link's window for good.
      void this.#giveBack(message);
    });
    this.#locks.set(message, { lost, stopRenewing });
    return lost.signal;
  }

  async settle(message: ServiceBusReceivedMessage, verdict: Verdict): Promise<void> {
    if (verdict.action === 'release') return this.#giveBack(message);
    if (!this.#letGo(message)) throw new Error('its lock was lost');
    await this.#settler.settle(message, verdict);
  }

  /** Gives back all that are left, as far as the connection still allows. */
  async releaseAll(): Promise<void> {
    await Promise.all([...this.#locks.keys()].map((message) => this.#giveBack(message)));
  }

  /** For when the receiver is closed. */
  forget(): void {
    for (const message of [...this.#locks.keys()]) this.#letGo(message)?.lost.abort();
    this.#settler.giveUp();
  }

  async #giveBack(message: ServiceBusReceivedMessage): Promise<void> {
    const lock = this.#letGo(message);
    if (!lock) return;
    lock.lost.abort();
    // Where this fails, the lock is gone already or will run out, to the same effect.
    await this.#settler.settle(message, { action: 'release' }).catch(() => {});
  }

  #letGo(message: ServiceBusReceivedMessage): Lock | undefined {
    const lock = this.#locks.get(message);
    this.#locks.delete(message);
    lock?.stopRenewing();
    return lock;
  }
}
