import { envelopeByHand } from '../../workload/by-hand.js';
import { type EncoderParams, encoder } from './encoder.js';

export default (params: EncoderParams) =>
  encoder(params, (sink) => async (order) => sink(Buffer.from(JSON.stringify(envelopeByHand(order)))));
