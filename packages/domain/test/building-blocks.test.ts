import { AggregateRoot, Entity, Id, ValueObject } from '@tidings/domain';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Cancelled, Money, Order, OrderId } from './support/order.js';

class CustomerId extends Id<'customer'> {}
class Value extends ValueObject<unknown> {}
class Line extends Entity {}
class Journal extends AggregateRoot {
  note(event, at?) {
    this.record(event, at);
  }
}

describe('an id', () => {
  it('is generated as a rising UUIDv7 of its own class', () => {
    const ids = Array.from({ length: 1000 }, () => OrderId.generate());
    expect(ids[0]).toBeInstanceOf(OrderId);
    expect(`${ids[0]}`).toMatch(/^[\da-f]{8}-[\da-f]{4}-7[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
    expect([...new Set(ids.map(String))].sort()).toEqual(ids.map(String));
  });

  it('equals only an id of its class with the same UUID, in either case', () => {
    const id = OrderId.generate();
    expect(id.equals(new OrderId(id.value.toUpperCase()))).toBe(true);
    expect([OrderId.generate(), new CustomerId(id.value), undefined].some((other) => id.equals(other))).toBe(false);
  });

  it.each(['', 'order-1', `${OrderId.generate()}\n`, 7, undefined])('refuses %j', (text) => {
    expect(() => new OrderId(text)).toThrow('OrderId must be a UUID');
  });

  it('is its text in JSON, and cannot be changed', () => {
    const id = OrderId.generate();
    expect(JSON.stringify(id)).toBe(`"${id.value}"`);
    expect(() => Object.assign(id, { value: 'x' })).toThrow(TypeError);
  });
});

describe('a value object', () => {
  it('equals another exactly when their JSON values are deeply equal', () => {
    const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.stringify(value));
    const sorted = (text) =>
      JSON.stringify(JSON.parse(text), (_, v) =>
        v?.constructor === Object ? ['object', ...Object.entries(v).sort()] : v,
      );
    const of = (text) => new Value(JSON.parse(text));
    fc.assert(
      fc.property(json, json, (a, b) => of(a).equals(of(a)) && of(a).equals(of(b)) === (sorted(a) === sorted(b))),
      { seed: 7, numRuns: 500 },
    );
  });

  it('compares dates, ids, nested value objects and private state by value', () => {
    class Secretive {
      #n;
      constructor(n) {
        this.#n = n;
      }
      toJSON() {
        return this.#n;
      }
    }
    const id = OrderId.generate();
    const make = (over = {}) =>
      new Value({ at: new Date(1), id: new OrderId(id.value), sum: new Money(1, 'EUR'), n: new Secretive(1), ...over });
    expect(make().equals(make({ absent: undefined }))).toBe(true);
    const changes = [
      { at: new Date(2) },
      { id: OrderId.generate() },
      { sum: new Money(2, 'EUR') },
      { n: new Secretive(2) },
    ];
    expect(changes.map((over) => make().equals(make(over)))).toEqual([false, false, false, false]);
  });

  it('never equals one of another class', () => {
    expect(new Money(1, 'EUR').equals(new Value({ amount: 1, currency: 'EUR' }))).toBe(false);
  });

  it('cannot be changed through its value, nor through what it was made from', () => {
    const source = { tags: ['a'], at: new Date(1) };
    const object = new Value(source);
    source.tags.push('b');
    source.at.setTime(2);
    expect(() => object.value.tags.push('c')).toThrow(TypeError);
    expect(() => object.value.at.setFullYear(2000)).toThrow(TypeError);
    expect(() => Object.assign(object, { value: 1 })).toThrow(TypeError);
    expect(object.value).toEqual({ tags: ['a'], at: new Date(1) });
  });

  it('refuses what cannot be frozen, and a cycle, with the path', () => {
    const cycle = { list: [] };
    cycle.list.push(cycle);
    expect(() => new Value({ a: [new Map()] })).toThrow('value.a[0] cannot be made immutable');
    expect(() => new Value(cycle)).toThrow('cannot contain itself, as value.list[0] does');
  });

  it('keeps __proto__ as plain data', () => {
    expect(JSON.stringify(new Value(JSON.parse('{"__proto__":{"a":1}}')))).toBe('{"__proto__":{"a":1}}');
  });
});

describe('an entity', () => {
  it('equals one of its class with the same id', () => {
    const id = OrderId.generate();
    expect(new Line(id).equals(new Line(new OrderId(id.value)))).toBe(true);
    expect([new Line(2), new Journal(1), null].some((other) => new Line(1).equals(other))).toBe(false);
  });

  it('needs an id', () => {
    expect(() => new Line(undefined)).toThrow('Line needs an id');
  });
});

describe('an aggregate', () => {
  it('stamps objects and instances with its id, its version and the time', () => {
    const before = Date.now();
    const order = Order.place(new Money(5, 'EUR'));
    order.cancel('late');
    const [placed, cancelled] = order.pendingEvents;
    expect(placed).toMatchObject({ type: 'placed', aggregateId: order.id, aggregateVersion: 1 });
    expect(cancelled).toBeInstanceOf(Cancelled);
    expect(cancelled).toMatchObject({ reason: 'late', aggregateId: order.id, aggregateVersion: 2 });
    expect(placed.occurredAt.getTime()).toBeGreaterThanOrEqual(before);
    expect(Object.isFrozen(placed)).toBe(true);
  });

  it('gives up its events once, and counts on from the stored version', () => {
    const order = new Order(OrderId.generate(), 7);
    order.cancel('late');
    expect([order.savedVersion, order.version]).toEqual([7, 8]);
    expect(order.pullEvents()).toMatchObject([{ aggregateVersion: 8 }]);
    expect(order.pullEvents()).toEqual([]);
    expect([order.savedVersion, order.version]).toEqual([8, 8]);
  });

  it('records a constant twice, at the time that it is given', () => {
    const journal = new Journal('j');
    const ticked = Object.freeze({ type: 'ticked' });
    journal.note(ticked, new Date(1));
    journal.note(ticked, new Date(2));
    expect(journal.pendingEvents.map((event) => [event.aggregateVersion, +event.occurredAt])).toEqual([
      [1, 1],
      [2, 2],
    ]);
  });

  it('refuses an event without a type, and an instance for the second time, and keeps its version', () => {
    const journal = new Journal('j');
    const event = new Cancelled('x');
    journal.note(event);
    expect(() => journal.note(event)).toThrow('record a new instance');
    for (const bad of [{}, 'placed', null, Cancelled])
      expect(() => journal.note(bad)).toThrow('A domain event must be');
    expect(journal.version).toBe(1);
  });

  it('refuses a version that a driver gave as text', () => {
    expect(() => new Journal('j', '3')).toThrow('must be a whole number');
  });
});
