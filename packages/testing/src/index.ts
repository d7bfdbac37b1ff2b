export type { EventLog } from './assert/event-search.js';
export { given } from './assert/given.js';
export { matchers, type TidingsMatchers } from './assert/matchers.js';
export { waitForEvent } from './assert/wait-for-event.js';
export { channelConformance } from './conformance/channel-conformance.js';
export type {
  ConformanceCase,
  ConformanceChannelOptions,
  ConformanceFeatures,
  ConformanceOptions,
  ConformancePeer,
} from './conformance/subject.js';
export { TestChannel, type TestChannelOptions, type TestFailure } from './publish/test-channel.js';
export { TestPublisher, type TestPublisherOptions } from './publish/test-publisher.js';
