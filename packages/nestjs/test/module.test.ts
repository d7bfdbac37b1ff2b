import { Injectable, Module } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { EventPublisher, EventSubscriber, MemoryChannel } from '@tidings/core';
import { getOptionsToken, getPublisherToken, InjectPublisher, TidingsModule } from '@tidings/nestjs';
import { TestPublisher } from '@tidings/testing';
import { describe, expect, it } from 'vitest';
import { boot } from './support/boot.js';
import { OrderPlaced } from './support/events.js';

const memory = { source: '/orders', channels: [{ transport: 'memory' }] };

@Injectable()
class Orders {
  constructor(readonly publisher: EventPublisher) {}

  place() {
    return this.publisher.publish(OrderPlaced, { amount: 42 });
  }
}

@Module({ providers: [Orders] })
class OrdersModule {}

describe('the publisher', () => {
  it('is injected by its class, in a module that does not import TidingsModule', async () => {
    const channel = new MemoryChannel();
    const app = await boot({
      imports: [TidingsModule.forRoot({ source: '/orders', channels: [channel] }), OrdersModule],
    });
    await app.get(Orders).place();
    expect(channel.events).toMatchObject([{ source: '/orders', data: { amount: 42 } }]);
    expect(app.get(EventSubscriber)).toBeInstanceOf(EventSubscriber);
  });

  it('takes channels and plain configuration side by side', async () => {
    const sent = [];
    class PigeonChannel {
      static transport = 'pigeon';
      name = 'pigeon';
      constructor(readonly options) {}
      send = async () => void sent.push(this.options.loft);
      close = async () => {};
    }
    const channel = new MemoryChannel();
    const channels = [channel, { transport: 'pigeon', loft: 'north' }];
    const tidings = TidingsModule.forRoot({ source: '/orders', channels, transports: [PigeonChannel] });
    await (await boot({ imports: [tidings, OrdersModule] })).get(Orders).place();
    expect([sent, channel.events.length]).toEqual([['north'], 1]);
  });

  it('is configured from @nestjs/config', async () => {
    const tidings = TidingsModule.forRootAsync({
      imports: [
        ConfigModule.forRoot({ ignoreEnvFile: true, load: [() => ({ events: { ...memory, source: '/loaded' } })] }),
      ],
      inject: [ConfigService],
      useFactory: async (config) => config.get('events'),
    });
    expect(await (await boot({ imports: [tidings, OrdersModule] })).get(Orders).place()).toMatchObject({
      source: '/loaded',
    });
  });

  it('is configured by a class, new or existing', async () => {
    @Injectable()
    class Settings {
      createTidingsOptions() {
        return { ...memory, source: '/class' };
      }
    }
    @Module({ providers: [Settings], exports: [Settings] })
    class SettingsModule {}
    for (const options of [{ useClass: Settings }, { imports: [SettingsModule], useExisting: Settings }]) {
      const app = await boot({ imports: [TidingsModule.forRootAsync(options), OrdersModule] });
      expect(await app.get(Orders).place()).toMatchObject({ source: '/class' });
    }
  });

  it('can be one of several, by name', async () => {
    @Injectable()
    class Audit {
      constructor(@InjectPublisher('audit') readonly publisher: EventPublisher) {}
    }
    const audit = TidingsModule.forRoot({ ...memory, name: 'audit', source: '/audit' });
    const app = await boot({ imports: [TidingsModule.forRoot(memory), audit, OrdersModule], providers: [Audit] });
    expect(await app.get(Audit).publisher.publish(OrderPlaced, { amount: 1 })).toMatchObject({ source: '/audit' });
    expect(await app.get(Orders).place()).toMatchObject({ source: '/orders' });
    expect(app.get(getPublisherToken('audit'))).toBe(app.get(Audit).publisher);
  });

  it('says why it cannot publish in an application that only receives', async () => {
    const app = await boot({ imports: [TidingsModule.forRoot(), OrdersModule] });
    await expect(app.get(Orders).place()).rejects.toThrow('has no "channels"');
  });
});

describe('overrideProvider', () => {
  it('puts in a test publisher, which outlives the application', async () => {
    const publisher = new TestPublisher();
    const app = await boot({ imports: [TidingsModule.forRoot(memory), OrdersModule] }, (builder) =>
      builder.overrideProvider(EventPublisher).useValue(publisher),
    );
    await app.get(Orders).place();
    await app.close();
    await publisher.publish(OrderPlaced, { amount: 1 });
    expect(publisher.published(OrderPlaced)).toEqual([{ amount: 42 }, { amount: 1 }]);
  });

  it('replaces the options, so that no consumer starts', async () => {
    const consumers = () => [{ start: () => Promise.reject(new Error('no broker')), stop: async () => {} }];
    const app = await boot({ imports: [TidingsModule.forRoot({ consumers }), OrdersModule] }, (builder) =>
      builder.overrideProvider(getOptionsToken()).useValue(memory),
    );
    expect(await app.get(Orders).place()).toMatchObject({ source: '/orders' });
  });
});

it.each([
  ['a misspelt option', () => [TidingsModule.forRoot({ ...memory, midleware: [] })], 'did you mean "middleware"'],
  ['a misspelt option of the module', () => [TidingsModule.forRoot({ ...memory, relay: [] })], 'did you mean "relays"'],
  ['a missing source', () => [TidingsModule.forRoot({ channels: memory.channels })], '"source"'],
  [
    'an unknown transport',
    () => [TidingsModule.forRoot({ ...memory, channels: [{ transport: 'rabbitmq' }] })],
    'rabbitmq',
  ],
  ['two modules without a name', () => [TidingsModule.forRoot(memory), TidingsModule.forRoot(memory)], 'more than one'],
  ['no factory', () => [TidingsModule.forRootAsync({})], 'exactly one of'],
  [
    'a factory that returns nothing',
    () => [TidingsModule.forRootAsync({ useFactory() {} })],
    'does the factory return',
  ],
  ['a name inside the factory', () => [TidingsModule.forRootAsync({ useFactory: () => ({ name: 'a' }) })], 'beside'],
  ['consumers that are not returned', () => [TidingsModule.forRoot({ consumers() {} })], '"consumers" must be'],
])('%s stops the start-up', async (_, imports, message) => {
  await expect(async () => boot({ imports: imports() })).rejects.toThrow(message);
});
