// Checked by the compiler, under both decorator modes. An unused @ts-expect-error is an error too.
import {
  defineEvent,
  downConverter,
  type Envelope,
  Event,
  EventPublisher,
  EventSubscriber,
  Field,
} from '@tidings/core';
import type { CloudEvent, CloudEventV1 } from 'cloudevents';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

class Line {
  @Field.string() sku!: string;
}

enum Colour {
  Red = 'red',
}

export class Fitting {
  @Field.string({ optional: true }) optional?: string;
  @Field.string({ nullable: true }) nullable!: string | null;
  @Field.enum(['a', 'b']) literal!: 'a' | 'b';
  @Field.enum(['a', 'b']) wide!: string;
  @Field.enum(Colour) colour!: Colour;
  @Field.array(Field.object(() => Line)) lines!: readonly Line[];
  @Field.array(
    Field.object(() => Fitting),
    { optional: true },
  )
  children?: Fitting[];
  @Field.record(Field.integer()) counts!: Record<string, number>;
  @Field.union([Field.string(), Field.number()]) either!: string | number;
  @Field.bytes() bytes!: Buffer;
  @Field.bigint() big!: bigint;
  @Field.json() json!: { any: string };
  @Field({ minLength: 1 }) inferred!: string;
  @Field.boolean() readonly flag: boolean = false;
}

export class Misfitting {
  // @ts-expect-error a number is no string
  @Field.string() a!: number;
  // @ts-expect-error a string is no Date
  @Field.dateTime() b!: string;
  // @ts-expect-error the property is optional, and the field is not
  @Field.string() c?: string;
  // @ts-expect-error the property is nullable, and the field is not
  @Field.string() d!: string | null;
  // @ts-expect-error the items differ
  @Field.array(Field.string()) e!: number[];
  // @ts-expect-error the values differ
  @Field.enum(['a', 'b']) f!: 'a' | 'c';
  // @ts-expect-error the class differs
  @Field.object(() => Line) g!: Date;
  // @ts-expect-error a misspelt option
  @Field.string({ optional: true, minLenght: 1 }) h?: string;
  // @ts-expect-error an option of another kind
  @Field.number({ pattern: 'a' }) i!: number;
  // @ts-expect-error a number is no bigint
  @Field.bigint() j!: number;
}

@Event('order.placed', '1.0')
class Placed {
  @Field.string() id!: string;
  @Field.dateTime() at!: Date;
  @Field.array(Field.object(() => Line)) lines!: Line[];
  @Field.string({ optional: true }) notes?: string;

  describe(): string {
    return this.id;
  }
}

@Event('made', '1.0')
class Made {
  @Field.string() id!: string;

  private constructor() {}
}

const Paid = defineEvent('order.paid', '2.0', {
  fields: {
    cents: Field.bigint(),
    by: Field.enum(['card', 'bank'], { optional: true }),
    payer: Field.object({ name: Field.string({ nullable: true }) }),
    extra: Field.json(),
  },
});
const Zodded = defineEvent('a', '1.0', { schema: z.object({ n: z.number().default(1) }) });

declare const publisher: EventPublisher;
declare const sdkEvent: CloudEvent<string>;
const data = { id: 'a', at: new Date(), lines: [{ sku: 'a' }] };

expectTypeOf(publisher.publish(Placed, data)).toEqualTypeOf<Promise<Envelope>>();
expectTypeOf<Envelope>().toExtend<CloudEventV1<unknown>>();
publisher.publish(new Placed(), { subject: 'a' });
publisher.publish(Placed, { ...data, id: { toJSON: () => 'an id' } });
publisher.publish(Paid, { cents: 1n, payer: { name: null }, extra: [1] });
publisher.publish(Zodded, {});
publisher.publishEvent(sdkEvent);
publisher.publishEvent({ specversion: '1.0', id: 'a', source: '/a', type: 'a', data: 1, mine: true });

// @ts-expect-error a wrong type
publisher.publish(Placed, { ...data, id: 1 });
// @ts-expect-error a Date for a string
publisher.publish(Placed, { ...data, id: new Date() });
// @ts-expect-error a wrong nested type
publisher.publish(Placed, { ...data, lines: [{ sku: 1 }] });
// @ts-expect-error a missing field
publisher.publish(Placed, {});
// @ts-expect-error no data
publisher.publish(Placed);
// @ts-expect-error an undeclared field
publisher.publish(Placed, { ...data, password: 'a' });
// @ts-expect-error a value outside the enum
publisher.publish(Paid, { cents: 1n, by: 'cash', payer: { name: null }, extra: 1 });
// @ts-expect-error the schema's input type
publisher.publish(Zodded, { n: '1' });
// @ts-expect-error a misspelt option
publisher.publish(Placed, data, { corelationId: 'a' });
// @ts-expect-error the converter's result is no Placed
downConverter(Paid, Placed, (paid) => ({ id: paid.cents }));

new EventSubscriber()
  .on(Placed, (event) => expectTypeOf(event).toEqualTypeOf<Placed>())
  .on(Made, (event) => expectTypeOf(event).toEqualTypeOf<Made>())
  .on(Zodded, (event) => expectTypeOf(event).toEqualTypeOf<{ n: number }>())
  .on(Paid, (event) =>
    expectTypeOf(event).toEqualTypeOf<{
      cents: bigint;
      by?: 'card' | 'bank';
      payer: { name: string | null };
      extra: unknown;
    }>(),
  );
