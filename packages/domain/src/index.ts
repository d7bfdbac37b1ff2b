export { AggregateRoot, type Recorded } from './aggregate-root.js';
export { DomainEventDispatcher, type DomainEventDispatcherOptions, type EventsOf } from './domain-event-dispatcher.js';
export { Entity, type EntityId } from './entity.js';
export { Id } from './id.js';
export { ValueObject } from './value-object.js';
