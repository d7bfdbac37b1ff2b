// A program that publishes without awaiting, closes, and must then end by itself.
import { RabbitMqChannel } from '../../src/index.js';
import { events } from './events.js';

const [url = '', exchange = ''] = process.argv.slice(2);
const channel = new RabbitMqChannel({ url, exchange });
let confirmed = 0;
for (const envelope of events(1000)) channel.send(envelope).then(() => confirmed++);
channel.close().then(() => console.log(confirmed));
