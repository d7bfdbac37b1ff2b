import { BadRequestException, Body, Controller, Post, ServiceUnavailableException } from '@nestjs/common';
import { EventValidationError, PublishError } from '@tidings/core';
import { OrdersService } from './orders.service.js';

@Controller('orders')
export class OrdersController {
  constructor(private readonly orders: OrdersService) {}

  @Post()
  async place(@Body('amount') amount: number): Promise<{ orderId: string }> {
    try {
      return { orderId: await this.orders.place(amount) };
    } catch (error) {
      if (error instanceof EventValidationError) throw new BadRequestException(error.message);
      if (error instanceof PublishError) throw new ServiceUnavailableException(undefined, { cause: error });
      throw error;
    }
  }
}
