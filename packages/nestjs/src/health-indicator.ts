import type { Health } from '@tidings/core';
import { describeError } from '@tidings/core/internal';
import type { Runtime } from './runtime.js';

/** A health indicator for Terminus 11 and later. It does not load Terminus, so it serves any other probe too. */
export class TidingsHealthIndicator {
  readonly #runtime: Runtime;

  /** `TidingsModule` provides it: inject it by its class. */
  constructor(runtime: unknown) {
    this.#runtime = runtime as Runtime;
  }

  /** `up` while every publisher, consumer and relay is healthy and the application is not shutting down. */
  async isHealthy<const Key extends string = 'tidings'>(
    key: Key = 'tidings' as Key,
  ): Promise<Record<Key, { status: 'up' | 'down'; [part: string]: unknown }>> {
    const probes = this.#runtime.registrations.flatMap((registration) => registration.probes());
    const parts = await Promise.all(probes.map(async ([name, probe]) => [name, await healthFrom(probe)] as const));
    const up = !this.#runtime.stopping && parts.every(([, health]) => health?.healthy !== false);
    const result = { status: up ? 'up' : 'down', ...Object.fromEntries(parts) } as const;
    return { [key]: result } as Record<Key, typeof result>;
  }
}

async function healthFrom(probe: () => Health | Promise<Health> | undefined): Promise<Health | undefined> {
  try {
    return await probe();
  } catch (error) {
    return { healthy: false, problem: describeError(error) };
  }
}
