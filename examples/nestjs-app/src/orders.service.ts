import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { EventPublisher } from '@tidings/core';
import { OrderPlaced } from './order-placed.js';

// #region service
@Injectable()
export class OrdersService {
  constructor(private readonly publisher: EventPublisher) {}

  async place(amount: number): Promise<string> {
    const orderId = randomUUID();
    await this.publisher.publish(OrderPlaced, { orderId, amount, placedAt: new Date() });
    return orderId;
  }
}
// #endregion
