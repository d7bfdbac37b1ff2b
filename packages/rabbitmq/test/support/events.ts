import { randomUUID } from 'node:crypto';
import { ChannelError, type Envelope, fromStructured } from '@tidings/core';
import type { Message } from 'amqplib';

export function event(attributes: Record<string, unknown> = {}): Envelope {
  const whole = {
    specversion: '1.0',
    id: randomUUID(),
    source: '/tests',
    type: 'order.placed',
    data: {},
    ...attributes,
  };
  return fromStructured(JSON.stringify(whole));
}

export function events(count: number, attributes: (index: number) => Record<string, unknown> = () => ({})): Envelope[] {
  return Array.from({ length: count }, (_, index) => event(attributes(index)));
}

export function idsOf(items: readonly (Envelope | Message)[]): string[] {
  return items.map((item) => ('specversion' in item ? item.id : item.properties.messageId));
}

/** The `ChannelError` with which `work` rejects, or nothing where it resolves. */
export async function errorOf(work: Promise<unknown>): Promise<ChannelError | undefined> {
  try {
    await work;
    return undefined;
  } catch (error) {
    if (error instanceof ChannelError) return error;
    throw error;
  }
}
