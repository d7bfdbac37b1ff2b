import { randomUUID } from 'node:crypto';
import { ServiceBusAdministrationClient, ServiceBusClient, type ServiceBusReceivedMessage } from '@azure/service-bus';
import { type Envelope, fromAmqp } from '@tidings/core';
import Long from 'long';
import { startServiceBusPeer } from './service-bus-peer.js';

/** Of a Standard or Premium namespace, with the right to manage it. */
export const realConnectionString = process.env.SERVICE_BUS_CONNECTION_STRING || undefined;

export type Source = { readonly queue: string } | { readonly topic: string; readonly subscription: string };

interface Settings {
  readonly sessions?: boolean;
  readonly duplicateDetection?: boolean;
}

interface Administration {
  readonly connectionString: string;
  createQueue(name: string, settings: Settings): unknown;
  createTopic(name: string): unknown;
  createSubscription(topic: string, name: string, subject: string | undefined): unknown;
  close(): Promise<unknown>;
}

export interface AnyNamespace {
  readonly connectionString: string;
  /** A bare client, to play other producers and consumers. */
  readonly client: ServiceBusClient;
  createQueue(settings?: Settings): Promise<string>;
  /** Each subscription takes the messages with the given subject, or all. */
  createTopic(subscriptions: Readonly<Record<string, string | undefined>>): Promise<string>;
  /** The messages that are due, without taking them. */
  peek(source: Source, subQueueType?: 'deadLetter'): Promise<ServiceBusReceivedMessage[]>;
  events(source: Source): Promise<Envelope[]>;
  /** Deletes the entities that were created. */
  close(): Promise<void>;
}

async function administerPeer(): Promise<Administration> {
  const peer = await startServiceBusPeer();
  return {
    connectionString: peer.connectionString,
    createQueue: (name, settings) => peer.createQueue(name, settings),
    createTopic: (name) => peer.createTopic(name),
    createSubscription: (topic, name, subject) => peer.createSubscription(topic, name, subject ? { subject } : {}),
    close: () => peer.stop(),
  };
}

function administerAzure(connectionString: string): Administration {
  const admin = new ServiceBusAdministrationClient(connectionString);
  const deletions: (() => Promise<unknown>)[] = [];
  // In case the run is killed.
  const autoDeleteOnIdle = 'PT10M';
  return {
    connectionString,
    async createQueue(name, { sessions = false, duplicateDetection = false }) {
      const settings = { requiresSession: sessions, requiresDuplicateDetection: duplicateDetection };
      await admin.createQueue(name, { ...settings, autoDeleteOnIdle });
      deletions.push(() => admin.deleteQueue(name));
    },
    async createTopic(name) {
      await admin.createTopic(name, { autoDeleteOnIdle });
      deletions.push(() => admin.deleteTopic(name));
    },
    createSubscription: (topic, name, subject) =>
      admin.createSubscription(topic, name, subject ? { defaultRuleOptions: { name, filter: { subject } } } : {}),
    close: () => Promise.all(deletions.map((deletion) => deletion())),
  };
}

/** The real service where `SERVICE_BUS_CONNECTION_STRING` is set, and otherwise a peer on loopback. */
export async function openNamespace(): Promise<AnyNamespace> {
  const admin = realConnectionString ? administerAzure(realConnectionString) : await administerPeer();
  const client = new ServiceBusClient(admin.connectionString);
  const freshName = (): string => `tidings-test-${randomUUID()}`;

  const peek: AnyNamespace['peek'] = async (source, subQueueType) => {
    const options = { skipParsingBodyAsJson: true, ...(subQueueType && { subQueueType }) };
    const receiver =
      'queue' in source
        ? client.createReceiver(source.queue, options)
        : client.createReceiver(source.topic, source.subscription, options);
    const messages: ServiceBusReceivedMessage[] = [];
    for (;;) {
      const fromSequenceNumber = messages.at(-1)?.sequenceNumber?.add(1) ?? Long.ZERO;
      const page = await receiver.peekMessages(250, { fromSequenceNumber });
      if (page.length === 0) return messages.filter(({ state }) => state !== 'scheduled');
      messages.push(...page);
    }
  };

  return {
    connectionString: admin.connectionString,
    client,
    peek,
    async createQueue(settings = {}) {
      const name = freshName();
      await admin.createQueue(name, settings);
      return name;
    },
    async createTopic(subscriptions) {
      const topic = freshName();
      await admin.createTopic(topic);
      for (const [name, subject] of Object.entries(subscriptions)) await admin.createSubscription(topic, name, subject);
      return topic;
    },
    events: async (source) =>
      (await peek(source)).map(({ contentType, applicationProperties, body }) =>
        fromAmqp({ contentType, properties: applicationProperties, body }),
      ),
    async close() {
      await client.close();
      await admin.close();
    },
  };
}
