import { ServiceBusChannel } from '@tidings/azure-service-bus';
import { type Channel, configFromEnv, createChannels, EventPublisher, type Middleware } from '@tidings/core';
import { OutboxChannel, OutboxRelay } from '@tidings/outbox';
import { RabbitMqChannel } from '@tidings/rabbitmq';
import { WebhookChannel } from '@tidings/webhook';
import type { Database } from './infrastructure/database.js';
import { openPostgres } from './infrastructure/postgres.js';
import { openSqlite } from './infrastructure/sqlite.js';
import { OrderService } from './order-service.js';

export interface App {
  readonly service: Pick<OrderService, 'place'>;
  readonly relay: OutboxRelay;
  readonly channels: readonly Channel[];
  close(): Promise<void>;
}

/** The one place that knows transports and databases. The environment picks them; `transport` is the default. */
export async function startApp(transport: string, middleware: Middleware[] = []): Promise<App> {
  const { env } = process;
  const config = configFromEnv({
    TIDINGS_SOURCE: 'https://shop.example.com/orders',
    TIDINGS_TRANSPORT: transport,
    ...env,
  });
  const channels = createChannels({ ...config, logger: console }, [RabbitMqChannel, ServiceBusChannel, WebhookChannel]);

  async function startOn<Transaction>({ store, orders, inTransaction, close }: Database<Transaction>): Promise<App> {
    const publisher = new EventPublisher({ ...config, channels: [new OutboxChannel({ store })], middleware });
    const relay = new OutboxRelay({ store, channels, leaseMs: 3000, logger: console });
    await relay.start();
    return {
      service: new OrderService(publisher, orders, inTransaction),
      relay,
      channels,
      async close() {
        await publisher.close();
        await relay.stop();
        await Promise.all(channels.map((channel) => channel.close()));
        await close();
      },
    };
  }

  const url = env.DATABASE_URL?.trim();
  return url ? startOn(await openPostgres(url)) : startOn(await openSqlite(env.SQLITE_FILE?.trim() || ':memory:'));
}
