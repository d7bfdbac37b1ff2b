import { AggregateRoot, Id } from '@tidings/domain';

export class OrderId extends Id<'order'> {}

export interface OrderDetails {
  readonly amount: number;
  readonly currency: string;
  readonly lines: readonly { readonly sku: string; readonly quantity: number; readonly unitPrice: number }[];
  readonly placedAt: Date;
  readonly notes?: string;
}

type OrderEvent = { readonly type: 'placed'; readonly details: OrderDetails };

export class Order extends AggregateRoot<OrderId, OrderEvent> {
  private constructor(
    id: OrderId,
    readonly details: OrderDetails,
  ) {
    super(id);
  }

  static place(id: OrderId, details: OrderDetails): Order {
    const order = new Order(id, details);
    order.record({ type: 'placed', details });
    return order;
  }
}

export interface OrderRepository<Transaction> {
  /** False where an order with this id exists. */
  add(order: Order, transaction: Transaction): Promise<boolean>;
}
