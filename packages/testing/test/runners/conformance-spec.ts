import { channelConformance } from '@tidings/testing';
import { MODEL_LIMIT_BYTES, ModelPeer } from '../support/model-channel.js';

export const cases = channelConformance({
  features: {
    order: true,
    orderByKey: true,
    outage: true,
    timeout: true,
    backpressure: true,
    deliverAt: 'a skip must show',
    oversizedBytes: MODEL_LIMIT_BYTES,
  },
  start: () => new ModelPeer(),
  timeoutMs: 100,
});
