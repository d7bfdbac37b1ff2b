import { OrderPlaced } from '../../workload/order-placed.js';
import { type EncoderParams, encoder } from './encoder.js';
import { sinkPublisher } from './sink-publisher.js';

export default (params: EncoderParams) =>
  encoder(params, (sink) => {
    const publisher = sinkPublisher(sink);
    return (order) => publisher.publish(OrderPlaced, order);
  });
