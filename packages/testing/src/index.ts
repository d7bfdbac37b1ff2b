export { channelConformance } from './conformance/channel-conformance.js';
export type {
  ConformanceCase,
  ConformanceChannelOptions,
  ConformanceFeatures,
  ConformanceOptions,
  ConformancePeer,
} from './conformance/subject.js';
