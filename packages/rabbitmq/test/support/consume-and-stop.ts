// A program that handles one event, stops, and must then end by itself.
import { EventSubscriber } from '@tidings/core';
import { RabbitMqConsumer } from '../../src/index.js';

const [url = '', name = ''] = process.argv.slice(2);
const subscriber = new EventSubscriber().on('order.*', () => {
  void consumer.stop().then(() => console.log(JSON.stringify(consumer.health())));
});
const consumer = new RabbitMqConsumer({ url, exchange: name, queue: name, subscriber, prefetch: 1 });
void consumer.start();
