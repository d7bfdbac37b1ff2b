import { Injectable } from '@nestjs/common';
import { Event, EventPublisher, Field } from '@tidings/core';
import { HandleEvent } from '@tidings/nestjs';

@Event('order.placed', '1.0')
export class OrderPlaced {
  @Field() orderId!: string;
  @Field() placedAt!: Date;
  @Field.integer({ minimum: 1 }) quantity!: number;
  @Field.json() details!: { gift: boolean; tags: string[] };
}

@Injectable()
export class Orders {
  readonly handled: OrderPlaced[] = [];

  constructor(private readonly publisher: EventPublisher) {}

  async place(order: OrderPlaced): Promise<void> {
    await this.publisher.publish(OrderPlaced, order);
  }

  @HandleEvent(OrderPlaced)
  onPlaced(order: OrderPlaced): void {
    this.handled.push(order);
  }
}
