export { OutboxChannel, type OutboxChannelOptions } from './channel/outbox-channel.js';
export { type InboxOptions, inbox } from './inbox/inbox.js';
export { OutboxRelay, type OutboxRelayOptions } from './relay/outbox-relay.js';
export type { OutboxStore } from './store/outbox-store.js';
export type { OutboxEntry, OutboxQuery, OutboxSelection, OutboxState, OutboxStats } from './store/reports.js';
