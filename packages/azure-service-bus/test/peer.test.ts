import { ServiceBusClient } from '@azure/service-bus';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { until } from '../../../scripts/test-support/until.js';
import { type ServiceBusPeer, startServiceBusPeer } from './support/service-bus-peer.js';

// The other tests lean on the peer, so these hold it to the bare SDK.

let peer: ServiceBusPeer;
let client: ServiceBusClient;

beforeEach(async () => {
  peer = await startServiceBusPeer({ queues: ['q'] });
  client = new ServiceBusClient(peer.connectionString, { retryOptions: { maxRetries: 0 } });
});

afterEach(async () => {
  await client.close();
  await peer.stop();
});

const bodies = (messages) => messages.map(({ body }) => body);

test('the peer completes, abandons and dead-letters what the SDK sent in a batch', async () => {
  await client.createSender('q').sendMessages([{ body: 1 }, { body: 2 }, { body: 3 }]);
  const receiver = client.createReceiver('q');
  const [first, second, third] = await receiver.receiveMessages(3);
  await receiver.completeMessage(first);
  await receiver.abandonMessage(second);
  await receiver.deadLetterMessage(third, { deadLetterReason: 'why', deadLetterErrorDescription: 'how' });

  expect(await receiver.receiveMessages(5, { maxWaitTimeInMs: 500 })).toMatchObject([{ body: 2, deliveryCount: 1 }]);
  const dead = await client.createReceiver('q', { subQueueType: 'deadLetter' }).peekMessages(5);
  expect(dead).toMatchObject([{ body: 3, deadLetterReason: 'why', deadLetterErrorDescription: 'how' }]);
});

test('a lock of the peer can be renewed, and is lost once it expires', async () => {
  peer.createQueue('short', { lockMs: 1500 });
  await client.createSender('short').sendMessages({ body: 1 });
  const receiver = client.createReceiver('short', { maxAutoLockRenewalDurationInMs: 0 });
  const [message] = await receiver.receiveMessages(1);
  const before = message.lockedUntilUtc;
  expect((await receiver.renewMessageLock(message)).getTime()).toBeGreaterThan(before.getTime());
  await until('the lock expires', () => peer.locked('short') === 0);
  await expect(receiver.completeMessage(message)).rejects.toMatchObject({ code: 'MessageLockLost' });
});

test('the peer delivers a scheduled message, and not a cancelled one', async () => {
  const sender = client.createSender('q');
  await sender.cancelScheduledMessages(await sender.scheduleMessages({ body: 'no' }, new Date(Date.now() + 1000)));
  await sender.scheduleMessages({ body: 'yes' }, new Date(Date.now() + 1000));
  expect(bodies(await client.createReceiver('q').receiveMessages(1))).toEqual(['yes']);
});

test('the peer gives a session to one receiver at a time', async () => {
  peer.createQueue('s', { sessions: true });
  const accepted = client.acceptNextSession('s');
  await client.createSender('s').sendMessages(['a', 'b', 'a'].map((sessionId, body) => ({ sessionId, body })));
  expect(bodies(await (await accepted).receiveMessages(2))).toEqual([0, 2]);
  await expect(client.acceptSession('s', 'a')).rejects.toMatchObject({ code: 'SessionCannotBeLocked' });
  expect((await client.acceptNextSession('s')).sessionId).toBe('b');
});

test('the SDK recognises the errors of the peer', async () => {
  const send = (queue, body = 'x') => client.createSender(queue).sendMessages({ body });
  await expect(send('missing')).rejects.toMatchObject({ code: 'MessagingEntityNotFound' });
  await expect(send('q', Buffer.alloc(300_000))).rejects.toMatchObject({ code: 'MessageSizeExceeded' });
  peer.throttle(1);
  await expect(send('q')).rejects.toMatchObject({ code: 'ServiceBusy' });
  peer.refuseCredentials();
  await expect(send('q')).rejects.toMatchObject({ code: 'UnauthorizedAccess' });
  expect(peer.messages('q')).toEqual([]);
});
