import { Inject } from '@nestjs/common';
import { EventPublisher, EventSubscriber } from '@tidings/core';

/** The token of a named publisher; without a name, the class `EventPublisher`. */
export function getPublisherToken(name?: string): string | typeof EventPublisher {
  return name === undefined ? EventPublisher : `tidings:publisher:${name}`;
}

/** The token of a named subscriber; without a name, the class `EventSubscriber`. */
export function getSubscriberToken(name?: string): string | typeof EventSubscriber {
  return name === undefined ? EventSubscriber : `tidings:subscriber:${name}`;
}

/** The token of a module's options. A test overrides it to leave out consumers and relays. */
export function getOptionsToken(name?: string): string {
  return name === undefined ? 'tidings:options' : `tidings:options:${name}`;
}

/** Injects the publisher of the `TidingsModule` with this name. */
export function InjectPublisher(name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getPublisherToken(name));
}
