import { validatedByAjv } from '../../workload/by-hand.js';
import { type EncoderParams, encoder } from './encoder.js';
import { encodeWithSdk } from './sdk-event.js';

export default (params: EncoderParams) =>
  encoder(params, (sink) => async (order) => sink(encodeWithSdk(order.orderId, validatedByAjv(order))));
