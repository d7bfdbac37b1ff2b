import 'reflect-metadata';
import { Logger } from '@nestjs/common';
import { ClientRMQ, RmqRecord } from '@nestjs/microservices';
import { lastValueFrom } from 'rxjs';
import type { Contender } from '../../harness/contender.js';
import { envelopeByHand } from '../../workload/by-hand.js';
import type { Order } from '../../workload/orders.js';
import { type PublishParams, propertiesOf, publishing, ROUTING_KEY } from './work.js';

export default async function start({ url, exchange, width, noDelay }: PublishParams): Promise<Contender> {
  Logger.overrideLogger(['error', 'warn']);
  const socketOptions = { connectionOptions: { noDelay } };
  const client = new ClientRMQ({ urls: [url], exchange, wildcards: true, persistent: true, socketOptions });
  await client.connect();
  const publish = (order: Order): Promise<unknown> => {
    const envelope = envelopeByHand(order);
    const record = new RmqRecord(envelope, propertiesOf(envelope.id));
    return lastValueFrom(client.emit(ROUTING_KEY, record), { defaultValue: undefined });
  };
  return publishing(width, publish, () => client.close());
}
