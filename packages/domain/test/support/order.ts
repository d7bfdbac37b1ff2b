// #region model
import { AggregateRoot, Id, ValueObject } from '@tidings/domain';

export class OrderId extends Id<'order'> {}

export class Money extends ValueObject<{ amount: number; currency: string }> {
  constructor(amount: number, currency: string) {
    if (amount < 0) throw new RangeError('An amount cannot be negative');
    super({ amount, currency });
  }
}

// A domain event is a plain typed object, or a class.
type Placed = { type: 'placed'; total: Money };
export class Cancelled {
  constructor(readonly reason: string) {}
}

export class Order extends AggregateRoot<OrderId, Placed | Cancelled> {
  #cancelled = false;

  static place(total: Money): Order {
    const order = new Order(OrderId.generate());
    order.record({ type: 'placed', total });
    return order;
  }

  cancel(reason: string): void {
    if (this.#cancelled) throw new Error('The order is cancelled already');
    this.#cancelled = true;
    this.record(new Cancelled(reason));
  }
}
// #endregion
