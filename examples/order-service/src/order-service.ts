import { type EventPublisher, EventValidationError } from '@tidings/core';
import { DomainEventDispatcher } from '@tidings/domain';
import { OrderPlaced } from './contracts/order-placed.event.js';
import { Order, type OrderDetails, OrderId, type OrderRepository } from './domain/order.js';

export type InTransaction<Transaction> = <T>(work: (transaction: Transaction) => Promise<T>) => Promise<T>;

export interface Placement {
  readonly orderId: string;
  /** False for an order that was placed before: a client may safely send one again. */
  readonly isNew: boolean;
}

/** The application's one use case. It names no transport and no database. */
export class OrderService<Transaction = unknown> {
  readonly #events: DomainEventDispatcher<Order>;

  constructor(
    publisher: EventPublisher,
    private readonly orders: OrderRepository<Transaction>,
    private readonly inTransaction: InTransaction<Transaction>,
  ) {
    this.#events = new DomainEventDispatcher<Order>({ publisher }).translate('placed', OrderPlaced, (event) => ({
      ...event.details,
      orderId: event.aggregateId,
    }));
  }

  /** Stores the order and its event together. What the contract refuses rolls both back. */
  async place(request: unknown): Promise<Placement> {
    const order = toOrder(request);
    return this.inTransaction(async (transaction) => {
      const isNew = await this.orders.add(order, transaction);
      if (isNew) await this.#events.dispatch(order, { transaction });
      return { orderId: String(order.id), isNew };
    });
  }
}

/** Checks only what it takes to make an order at all. The rest is the contract's to judge. */
function toOrder(request: unknown): Order {
  const invalid = (path: string, message: string): Error => new EventValidationError('The order', [{ path, message }]);
  if (typeof request !== 'object' || request === null || Array.isArray(request)) throw invalid('', 'must be an object');
  const { orderId, ...details } = request as { orderId?: unknown };
  if (orderId !== undefined && !(typeof orderId === 'string' && /^[\w-]{1,64}$/.test(orderId))) {
    throw invalid('orderId', 'must be a valid uuid');
  }
  const id = orderId === undefined ? OrderId.generate() : new OrderId(orderId);
  return Order.place(id, { placedAt: new Date(), ...details } as OrderDetails);
}
