// #region factory
import { configFromEnv, createPublisher, type EventPublisher } from '@tidings/core';
import { RabbitMqChannel } from '@tidings/rabbitmq';
import { WebhookChannel } from '@tidings/webhook';

export function publisherFrom(env: NodeJS.ProcessEnv): EventPublisher {
  return createPublisher(configFromEnv(env), [RabbitMqChannel, WebhookChannel]);
}
// #endregion
