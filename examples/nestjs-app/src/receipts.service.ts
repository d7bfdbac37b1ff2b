import { Injectable, Logger } from '@nestjs/common';
import { HandleEvent } from '@tidings/nestjs';
import { OrderPlaced } from './order-placed.js';

// #region handler
@Injectable()
export class ReceiptsService {
  private readonly logger = new Logger('Receipts');

  @HandleEvent(OrderPlaced)
  send(order: OrderPlaced): void {
    this.logger.log(`Receipt for order ${order.orderId} of ${order.placedAt.toDateString()}`);
  }
}
// #endregion
