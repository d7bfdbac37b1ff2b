import { Module } from '@nestjs/common';
import { ConfigModule, ConfigService } from '@nestjs/config';
import { TerminusModule } from '@nestjs/terminus';
import { ServiceBusChannel } from '@tidings/azure-service-bus';
import { configFromEnv } from '@tidings/core';
import { TidingsModule } from '@tidings/nestjs';
import { RabbitMqChannel, RabbitMqConsumer } from '@tidings/rabbitmq';
import { WebhookChannel } from '@tidings/webhook';
import { HealthController } from './health.controller.js';
import { OrdersController } from './orders.controller.js';
import { OrdersService } from './orders.service.js';
import { ReceiptsService } from './receipts.service.js';

// #region module
@Module({
  imports: [
    TidingsModule.forRootAsync({
      imports: [ConfigModule.forRoot({ load: [() => ({ tidings: configFromEnv(process.env) })] })],
      inject: [ConfigService],
      useFactory: (config: ConfigService) => ({
        ...config.getOrThrow('tidings'),
        transports: [RabbitMqChannel, ServiceBusChannel, WebhookChannel],
        consumers: (subscriber) => {
          const queue = config.get<string>('RECEIPTS_QUEUE');
          if (!queue) return [];
          const [url, exchange] = [config.getOrThrow('TIDINGS_URL'), config.getOrThrow('TIDINGS_EXCHANGE')];
          return [new RabbitMqConsumer({ url, exchange, queue, subscriber })];
        },
      }),
    }),
    TerminusModule,
  ],
  controllers: [OrdersController, HealthController],
  providers: [OrdersService, ReceiptsService],
})
export class AppModule {}
// #endregion
