import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Controller, Injectable, Module, Post, Req, Res } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { EventPublisher, EventSubscriber, MemoryChannel } from '@tidings/core';
import { getOptionsToken, HandleEvent, InjectPublisher, TidingsModule } from '@tidings/nestjs';
import { OutboxChannel, OutboxRelay } from '@tidings/outbox';
import { SqliteStore } from '@tidings/outbox/sqlite';
import { TestPublisher, waitForEvent } from '@tidings/testing';
import { WebhookChannel, webhookHandler } from '@tidings/webhook';
import Database from 'libsql';
import { expect, it } from 'vitest';
import { boot } from './support/boot.js';
import { OrderPlaced } from './support/events.js';

// #region start
@Injectable()
class Orders {
  constructor(private readonly publisher: EventPublisher) {}

  async place(amount: number): Promise<void> {
    await this.publisher.publish(OrderPlaced, { amount });
  }
}

@Module({
  imports: [TidingsModule.forRoot({ source: '/orders', channels: [{ transport: 'memory' }] })],
  providers: [Orders],
})
class AppModule {}
// #endregion

it('is tested with a test publisher', async () => {
  // #region override
  const publisher = new TestPublisher();
  const app = await Test.createTestingModule({ imports: [AppModule] })
    .overrideProvider(EventPublisher)
    .useValue(publisher)
    .overrideProvider(getOptionsToken()) // No consumers, no relays.
    .useValue({})
    .compile();

  await app.get(Orders).place(42);
  expect(publisher.published(OrderPlaced)).toEqual([{ amount: 42 }]);
  // #endregion
});

it('has a second publisher', async () => {
  const auditChannel = new MemoryChannel();
  // #region named
  const audit = TidingsModule.forRoot({ name: 'audit', source: '/audit', channels: [auditChannel] });

  @Injectable()
  class AuditTrail {
    constructor(@InjectPublisher('audit') readonly publisher: EventPublisher) {}
  }
  // #endregion
  const app = await boot({ imports: [AppModule, audit], providers: [AuditTrail] });
  await app.get(AuditTrail).publisher.publish(OrderPlaced, { amount: 1 });
  expect(auditChannel.events).toHaveLength(1);
});

it('runs an outbox relay, and closes its channel', async () => {
  const store = new SqliteStore(new Database(':memory:'));
  await store.migrate();
  const broker = new MemoryChannel();
  // #region outbox
  const tidings = TidingsModule.forRoot({
    source: '/orders',
    channels: [new OutboxChannel({ store })],
    relays: [new OutboxRelay({ store, channels: [broker] })],
    close: [broker],
  });
  // #endregion
  const app = await boot({ imports: [tidings] });
  const envelope = app.get(EventPublisher).createEnvelope(OrderPlaced, { amount: 42 });
  await new OutboxChannel({ store, requireTransaction: false }).send(envelope, {});
  await waitForEvent(broker, OrderPlaced, { amount: 42 }, { timeoutMs: 30_000 });
  await app.close();
  await expect(broker.send(envelope)).rejects.toThrow('closed');
});

it('receives a signed webhook', async () => {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  // #region webhook
  @Controller('events')
  class EventsController {
    private readonly handle: ReturnType<typeof webhookHandler>;

    constructor(subscriber: EventSubscriber) {
      this.handle = webhookHandler({ subscriber, secret });
    }

    @Post()
    receive(@Req() request: IncomingMessage, @Res() response: ServerResponse): Promise<void> {
      return this.handle(request, response);
    }
  }
  // #endregion
  const amounts: number[] = [];
  class Billing {
    @HandleEvent(OrderPlaced)
    bill(order: { amount: number }): void {
      amounts.push(order.amount);
    }
  }
  const metadata = { imports: [TidingsModule.forRoot()], controllers: [EventsController], providers: [Billing] };
  const app = (await Test.createTestingModule(metadata).compile()).createNestApplication({ rawBody: true });
  await app.listen(0, '127.0.0.1');
  const channel = new WebhookChannel({ url: `${await app.getUrl()}/events`, secret });
  const sender = new EventPublisher({ source: '/shop', channels: [channel] });
  await sender.publish(OrderPlaced, { amount: 42 });
  await sender.close();
  await app.close();
  expect(amounts).toEqual([42]);
});
