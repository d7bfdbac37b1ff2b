import { ConfigurationError, type EventSubscriber } from '@tidings/core';
import type { DiscoveredHandler } from './handler-discovery.js';
import type { BackgroundService } from './module-options.js';
import type { Registration } from './registration.js';
import { shutDown } from './shut-down.js';

/** Starts and stops the registrations of one application together, since a handler of one may publish on another. */
export class Runtime {
  readonly #subscribers = new Map<Registration, EventSubscriber>();
  #subscribed = false;
  #stopping: Promise<void> | undefined;

  constructor(private readonly discover: () => DiscoveredHandler[]) {}

  get registrations(): Registration[] {
    return [...this.#subscribers.keys()];
  }

  get stopping(): boolean {
    return this.#stopping !== undefined;
  }

  add(registration: Registration, subscriber: EventSubscriber): void {
    if (this.registrations.some(({ name }) => name === registration.name)) {
      throw new ConfigurationError(
        'name',
        `There is more than one ${moduleNamed(registration.name)}: give each its own name`,
      );
    }
    this.#subscribers.set(registration, subscriber);
  }

  subscribe(): void {
    if (this.#subscribed) return;
    this.#subscribed = true;
    for (const { subscriber: name, label, event, filter, call } of this.discover()) {
      const subscriber = [...this.#subscribers].find(([registration]) => registration.name === name)?.[1];
      if (!subscriber) {
        throw new ConfigurationError('subscriber', `${label} handles events, but there is no ${moduleNamed(name)}`);
      }
      subscriber.on(event as string, call, { filter });
    }
  }

  async start(): Promise<void> {
    try {
      for (const [registration, subscriber] of this.#subscribers) registration.createConsumers(subscriber);
      for (const registration of this.registrations) await registration.connect();
      for (const service of [...this.#all('relays'), ...this.#all('consumers')]) await service.start();
    } catch (error) {
      // Nest runs no shutdown hook after a failed start, and what did start would keep the process alive.
      await this.stop();
      await Promise.all(this.registrations.map((registration) => registration.close()));
      throw error;
    }
  }

  /** Consumers first: their last handlers may still write to an outbox. */
  stop(): Promise<void> {
    this.#stopping ??= stopAll(this.#all('consumers')).then(() => stopAll(this.#all('relays')));
    return this.#stopping;
  }

  #all(kind: 'consumers' | 'relays'): BackgroundService[] {
    return this.registrations.flatMap((registration) => registration[kind]);
  }
}

function stopAll(services: readonly BackgroundService[]): Promise<void> {
  return shutDown(services.map((service) => () => service.stop()));
}

function moduleNamed(name: string | undefined): string {
  return name === undefined ? 'TidingsModule without a name' : `TidingsModule with the name "${name}"`;
}
