import { ConfigurationError, type Contract, type HandlerOptions } from '@tidings/core';
import { readOptions, rule } from '@tidings/core/internal';

export interface HandleEventOptions extends HandlerOptions {
  /** The name of the `TidingsModule` whose subscriber calls the method. The unnamed one by default. */
  readonly subscriber?: string | undefined;
}

export interface HandlerDeclaration extends HandleEventOptions {
  readonly method: string | symbol;
  readonly event: Contract | string;
}

// On the prototype, not on the function, which other decorators may replace.
const HANDLERS = Symbol.for('tidings.nestjs.handlers');

/**
 * Makes a method of a provider or a controller the handler of a contract, or of a pattern such as `order.*`. It is
 * called as `EventSubscriber.on` calls a handler.
 */
export function HandleEvent(event: Contract | string, options: HandleEventOptions = {}): MethodDecorator {
  if (!event) {
    throw new ConfigurationError('event', '@HandleEvent got no contract or pattern: look for a circular import');
  }
  const checked = readOptions('@HandleEvent', options, {
    subscriber: rule.string,
    filter: rule.function<HandlerOptions['filter']>(),
  });
  return (prototype, method, descriptor) => {
    if (typeof prototype === 'function' || typeof descriptor?.value !== 'function') {
      throw new ConfigurationError(
        'method',
        '@HandleEvent belongs on an instance method, under experimentalDecorators',
      );
    }
    const value = [...ownHandlersOf(prototype), { ...checked, method, event }];
    Object.defineProperty(prototype, HANDLERS, { value, configurable: true });
  };
}

/** The handlers of an instance or a prototype. A subclass that decorates a method anew replaces its parent's. */
export function handlersOf(target: unknown): HandlerDeclaration[] {
  if (typeof target !== 'object' || target === null) return [];
  const own = ownHandlersOf(target);
  const inherited = handlersOf(Object.getPrototypeOf(target));
  return [...inherited.filter(({ method }) => !own.some((handler) => handler.method === method)), ...own];
}

function ownHandlersOf(target: object): HandlerDeclaration[] {
  return Object.getOwnPropertyDescriptor(target, HANDLERS)?.value ?? [];
}
