import {
  type DynamicModule,
  Module,
  type OnApplicationShutdown,
  type OnModuleInit,
  type Provider,
} from '@nestjs/common';
import { ConfigurationError, type EventSubscriber } from '@tidings/core';
import { readOptions, rule } from '@tidings/core/internal';
import type { TidingsAsyncOptions, TidingsOptions, TidingsOptionsFactory } from './module-options.js';
import { Registration } from './registration.js';
import { Runtime } from './runtime.js';
import { RuntimeModule } from './runtime-module.js';
import { getOptionsToken, getPublisherToken, getSubscriberToken } from './tokens.js';

const HOOKS = Symbol('tidings:hooks');

const list = rule.where<unknown>('an array', Array.isArray);
const asyncRules = {
  name: rule.string,
  imports: list,
  inject: list,
  useFactory: rule.function(),
  useClass: rule.function(),
  useExisting: rule.function(),
};

/** A global module that provides `EventPublisher`, `EventSubscriber` and `TidingsHealthIndicator`. */
// biome-ignore lint/complexity/noStaticOnlyClass: a Nest module is a class.
export class TidingsModule {
  static forRoot({ name, ...options }: TidingsOptions & { readonly name?: string | undefined } = {}): DynamicModule {
    return TidingsModule.forRootAsync({ name, useFactory: () => options });
  }

  static forRootAsync(options: TidingsAsyncOptions): DynamicModule {
    const { name } = readOptions('TidingsModule', options, asyncRules);
    const [publisher, subscriber] = [getPublisherToken(name), getSubscriberToken(name)];
    return {
      module: TidingsModule,
      global: true,
      imports: [RuntimeModule, ...(options.imports ?? [])],
      providers: [
        ...optionsProviders(options),
        {
          provide: Registration,
          inject: [getOptionsToken(name)],
          useFactory: (given: TidingsOptions) => new Registration(name, given),
        },
        { provide: subscriber, inject: [Registration], useFactory: (own: Registration) => own.createSubscriber() },
        {
          provide: publisher,
          inject: [Registration, subscriber],
          useFactory: (own: Registration, receiver: EventSubscriber) => own.createPublisher(receiver),
        },
        { provide: HOOKS, inject: [Runtime, Registration, subscriber], useFactory: hooksOf },
      ],
      exports: [publisher, subscriber, RuntimeModule],
    };
  }
}

Module({})(TidingsModule);

/**
 * A global module starts first and ends last. So the handlers are in place before another module's hook publishes, and
 * the publisher outlives the HTTP server's last request.
 */
function hooksOf(
  runtime: Runtime,
  own: Registration,
  subscriber: EventSubscriber,
): OnModuleInit & OnApplicationShutdown {
  runtime.add(own, subscriber);
  return { onModuleInit: () => runtime.subscribe(), onApplicationShutdown: () => own.close() };
}

function optionsProviders({ name, inject, useFactory, useClass, useExisting }: TidingsAsyncOptions): Provider[] {
  if ([useFactory, useClass, useExisting].filter(Boolean).length !== 1) {
    throw new ConfigurationError(
      'useFactory',
      'TidingsModule: give exactly one of useFactory, useClass and useExisting',
    );
  }
  const provide = getOptionsToken(name);
  if (useFactory) return [{ provide, inject, useFactory }];
  const fromFactory = (factory: TidingsOptionsFactory): unknown => factory.createTidingsOptions();
  const factories = [useClass, useExisting].filter((type) => type !== undefined);
  return [{ provide, inject: factories, useFactory: fromFactory }, ...(useClass ? [useClass] : [])];
}
