import { Controller, Inject, Injectable, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { EventPublisher, EventSubscriber } from '@tidings/core';
import { getPublisherToken, HandleEvent, TidingsModule } from '@tidings/nestjs';
import { expect, it } from 'vitest';
import { boot } from './support/boot.js';
import { InvoiceSent, OrderPlaced } from './support/events.js';

const memory = { source: '/orders', channels: [{ transport: 'memory' }] };

@Injectable()
class Calls {
  readonly list = [];
}

@Injectable()
class Billing {
  constructor(readonly calls: Calls) {}

  @HandleEvent(OrderPlaced)
  bill(order, { envelope }) {
    this.calls.list.push(`bill ${order.amount} ${envelope.source}`);
  }
}

async function callsOf(metadata, amounts = [42], token = EventPublisher) {
  const { providers = [], imports = [TidingsModule.forRoot(memory)], controllers } = metadata;
  const app = await boot({ imports, controllers, providers: [Calls, ...providers] });
  for (const amount of amounts) await app.get(token).publish(OrderPlaced, { amount });
  await app.close();
  return app.get(Calls).list;
}

it('calls the methods of providers and controllers, by contract, pattern and filter', async () => {
  @Controller()
  class Feed {
    constructor(readonly calls: Calls) {}

    @HandleEvent(InvoiceSent)
    @HandleEvent('order.*', { filter: (envelope) => envelope.data.amount > 1 })
    note(data) {
      this.calls.list.push(`note ${data.amount}`);
    }
  }
  const calls = await callsOf({ providers: [Billing], controllers: [Feed] }, [1, 2]);
  expect(calls.sort()).toEqual(['bill 1 /orders', 'bill 2 /orders', 'note 2']);
});

it('calls an instance once, however many tokens it has', async () => {
  const aliases = [
    { provide: 'alias', useExisting: Billing },
    { provide: 'factory', inject: [Billing], useFactory: (billing) => billing },
    { provide: 'nothing', useValue: null },
  ];
  expect(await callsOf({ providers: [Billing, ...aliases] })).toEqual(['bill 42 /orders']);
});

it('finds an inherited handler, unless the subclass decorates the method anew', async () => {
  class Heir extends Billing {}
  class Rebel extends Billing {
    @HandleEvent(InvoiceSent)
    override bill() {
      this.calls.list.push('rebel');
    }
  }
  expect(await callsOf({ providers: [Heir, Rebel] })).toEqual(['bill 42 /orders']);
});

it('calls a method that another decorator has wrapped', async () => {
  const Wrapped = (_target, _key, { value }) => ({
    value() {
      this.calls.list.push('wrapper');
      return value.call(this);
    },
  });
  @Injectable()
  class Transactional {
    constructor(readonly calls: Calls) {}

    @Wrapped
    @HandleEvent(OrderPlaced)
    handle() {
      this.calls.list.push('method');
    }
  }
  expect(await callsOf({ providers: [Transactional] })).toEqual(['wrapper', 'method']);
});

it.each(['REQUEST', 'TRANSIENT'])('makes a provider of scope %s for each event, with its context', async (scope) => {
  @Injectable({ scope: Scope[scope] })
  class Scoped {
    uses = 0;
    constructor(
      readonly calls: Calls,
      @Inject(REQUEST) readonly context,
    ) {}

    @HandleEvent(OrderPlaced)
    handle() {
      this.calls.list.push([++this.uses, this.context.envelope.data.amount]);
    }
  }
  expect(await callsOf({ providers: [Scoped] }, [7, 8])).toEqual([
    [1, 7],
    [1, 8],
  ]);
});

it('has the handlers in place when another module publishes from onModuleInit', async () => {
  @Injectable()
  class Seed {
    constructor(readonly publisher: EventPublisher) {}
    onModuleInit() {
      return this.publisher.publish(OrderPlaced, { amount: 0 });
    }
  }
  expect(await callsOf({ providers: [Seed, Billing] }, [])).toEqual(['bill 0 /orders']);
});

it('gives a named subscriber its own handlers, and its own middleware', async () => {
  @Injectable()
  class Auditor {
    constructor(readonly calls: Calls) {}

    @HandleEvent(OrderPlaced, { subscriber: 'audit' })
    audit({ amount }) {
      this.calls.list.push(`audit ${amount}`);
    }
  }
  const subscriber = { middleware: [(envelope, next) => next({ ...envelope, data: { amount: 5 } })] };
  const imports = [TidingsModule.forRoot(memory), TidingsModule.forRoot({ ...memory, name: 'audit', subscriber })];
  expect(await callsOf({ imports, providers: [Auditor, Billing] }, [1], getPublisherToken('audit'))).toEqual([
    'audit 5',
  ]);
  await expect(callsOf({ providers: [Auditor] })).rejects.toThrow('Auditor.audit handles events, but there is no');
});

it("adds handlers to the user's own subscriber, and passes their failure on", async () => {
  const failure = new Error('out of stock');
  class Failing {
    @HandleEvent(OrderPlaced)
    async handle() {
      throw failure;
    }
  }
  const subscriber = new EventSubscriber();
  const app = await boot({ imports: [TidingsModule.forRoot({ subscriber })], providers: [Failing] });
  const envelope = app.get(EventPublisher).createEnvelope(OrderPlaced, { amount: 1 });
  await expect(subscriber.dispatch(envelope)).rejects.toBe(failure);
});

it('refuses a missing contract and a static method, at class definition', () => {
  expect(() => HandleEvent(undefined)).toThrow('circular import');
  expect(() => HandleEvent(OrderPlaced)(Billing, 'bill', { value() {} })).toThrow('instance method');
});
