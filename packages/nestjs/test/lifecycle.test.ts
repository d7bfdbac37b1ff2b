import { setImmediate as tick } from 'node:timers/promises';
import { Controller, Get, Injectable, Module } from '@nestjs/common';
import { HealthCheck, HealthCheckService, TerminusModule } from '@nestjs/terminus';
import { Test } from '@nestjs/testing';
import { EventPublisher, MemoryChannel } from '@tidings/core';
import { HandleEvent, InjectPublisher, TidingsHealthIndicator, TidingsModule } from '@tidings/nestjs';
import { describe, expect, it } from 'vitest';
import { boot } from './support/boot.js';
import { InvoiceSent, OrderPlaced } from './support/events.js';

function recorder() {
  const log = [];
  const note = (text) => () => tick().then(() => void log.push(text));
  const service = (name, overrides = {}) => ({
    start: note(`start ${name}`),
    stop: note(`stop ${name}`),
    ...overrides,
  });
  const channel = {
    name: 'spy',
    send: ({ type }) => note(`send ${type}`)(),
    connect: note('connect'),
    close: note('close'),
  };
  return { log, note, service, channel };
}

it('starts consumers after every module, and drains them before any ends, while handlers can still publish', async () => {
  const { log, note, service, channel } = recorder();
  @Injectable()
  class Billing {
    constructor(@InjectPublisher('out') readonly publisher: EventPublisher) {}

    @HandleEvent(OrderPlaced)
    bill(order) {
      return this.publisher.publish(InvoiceSent, order);
    }
  }
  const database = { onApplicationBootstrap: note('database up'), onModuleDestroy: note('database down') };
  const lastEvent = { specversion: '1.0', id: '1', source: '/', type: 'order.placed', data: { amount: 1 } };
  const consumers = (subscriber) => {
    log.push(`topics ${subscriber.topics()}`);
    return [service('consumer', { stop: () => tick().then(() => subscriber.dispatch(lastEvent)) })];
  };
  const app = await boot({
    imports: [
      TidingsModule.forRoot({
        name: 'out',
        source: '/',
        channels: [channel],
        relays: [service('relay')],
        connect: true,
      }),
      TidingsModule.forRoot({ consumers }),
    ],
    providers: [Billing, { provide: 'database', useValue: database }],
  });
  expect(log.splice(0)).toEqual(['database up', 'topics order.placed', 'connect', 'start relay', 'start consumer']);
  await app.close();
  expect(log).toEqual(['send invoice.sent', 'stop relay', 'database down', 'close']);
});

it('lets a request that is under way at shutdown publish', async () => {
  const channel = new MemoryChannel();
  let [entered, release] = [];
  const [inRequest, released] = [new Promise((r) => (entered = r)), new Promise((r) => (release = r))];
  @Controller()
  class Slow {
    constructor(readonly publisher: EventPublisher) {}

    @Get()
    async get() {
      entered();
      await released;
      await this.publisher.publish(OrderPlaced, { amount: 1 });
    }

    beforeApplicationShutdown() {
      setImmediate(release);
    }
  }
  const imports = [TidingsModule.forRoot({ source: '/', channels: [channel] })];
  const app = (await Test.createTestingModule({ imports, controllers: [Slow] }).compile()).createNestApplication();
  await app.listen(0, '127.0.0.1');
  const response = fetch(await app.getUrl(), { headers: { connection: 'close' } });
  await inRequest;
  await app.close();
  expect([(await response).status, channel.events.length]).toEqual([200, 1]);
});

it('stops what has started where a consumer cannot start', async () => {
  const { log, service, channel } = recorder();
  const consumers = () => [service('broken', { start: () => Promise.reject(new Error('wrong password')) })];
  const tidings = TidingsModule.forRoot({ source: '/', channels: [channel], relays: [service('relay')], consumers });
  await expect(boot({ imports: [tidings] })).rejects.toThrow('wrong password');
  expect(log).toEqual(['start relay', 'stop broken', 'stop relay', 'close']);
});

it('shuts down although a consumer fails to stop', async () => {
  const { log, service, channel } = recorder();
  const consumers = () => [service('a', { stop: () => Promise.reject(new Error('stuck')) }), service('b')];
  const app = await boot({ imports: [TidingsModule.forRoot({ source: '/', channels: [channel], consumers })] });
  await app.close();
  expect(log.slice(2)).toEqual(['stop b', 'close']);
});

describe('the health indicator', () => {
  it('makes Terminus answer 503, with the part and its problem', async () => {
    const { service, channel } = recorder();
    const health = { channel: { healthy: true }, consumer: { healthy: true } };
    @Controller()
    class Probe {
      constructor(
        readonly terminus: HealthCheckService,
        readonly tidings: TidingsHealthIndicator,
      ) {}

      @Get()
      @HealthCheck()
      check() {
        return this.terminus.check([() => this.tidings.isHealthy('events')]);
      }
    }
    @Module({ imports: [TerminusModule.forRoot({ logger: false })], controllers: [Probe] })
    class HealthModule {}
    const imports = [
      TidingsModule.forRoot({ source: '/', channels: [{ ...channel, health: () => health.channel }] }),
      TidingsModule.forRoot({ name: 'in', consumers: () => [service('c', { health: () => health.consumer })] }),
      HealthModule,
    ];
    const app = (await Test.createTestingModule({ imports }).compile()).createNestApplication();
    await app.listen(0, '127.0.0.1');
    const probe = async () =>
      fetch(await app.getUrl()).then(async (response) => [response.status, await response.json()]);

    expect(await probe()).toMatchObject([200, { info: { events: { status: 'up' } } }]);
    health.consumer = { healthy: false, problem: 'no queue' };
    expect(await probe()).toMatchObject([503, { error: { events: { 'in.consumers[0]': { problem: 'no queue' } } } }]);
    Object.assign(health, { consumer: { healthy: true }, channel: { healthy: false } });
    expect(await probe()).toMatchObject([503, { error: { events: { publisher: { healthy: false } } } }]);
    await app.close();
  });

  it('is down where a probe throws, and during shutdown', async () => {
    const relay = recorder().service('relay', { health: () => Promise.reject(new Error('no database')) });
    const app = await boot({ imports: [TidingsModule.forRoot({ relays: [relay] })] });
    const indicator = app.get(TidingsHealthIndicator);
    expect(await indicator.isHealthy()).toMatchObject({
      tidings: { status: 'down', 'relays[0]': { problem: 'no database' } },
    });
    relay.health = () => ({ healthy: true });
    expect((await indicator.isHealthy()).tidings.status).toBe('up');
    await app.close();
    expect((await indicator.isHealthy()).tidings.status).toBe('down');
  });
});
