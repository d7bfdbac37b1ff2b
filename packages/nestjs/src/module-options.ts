import type { FactoryProvider, ModuleMetadata, Type } from '@nestjs/common';
import type { EventSubscriber, EventSubscriberOptions, Health, PublisherConfig, Transport } from '@tidings/core';

/** A consumer or a relay. */
export interface BackgroundService {
  start(): Promise<void>;
  stop(): Promise<void>;
  health?(): Health | Promise<Health>;
}

/** What `createPublisher` takes, and what runs beside it. An application that only receives needs no channels. */
export interface TidingsOptions extends Partial<PublisherConfig> {
  /** The channel classes that plain configuration may name. */
  readonly transports?: readonly Transport[] | undefined;
  /** The subscriber that `@HandleEvent` methods are added to, or its options. */
  readonly subscriber?: EventSubscriber | EventSubscriberOptions | undefined;
  /** Called once the subscriber has all its handlers. */
  readonly consumers?: ((subscriber: EventSubscriber) => readonly BackgroundService[]) | undefined;
  readonly relays?: readonly BackgroundService[] | undefined;
  /** Closed at shutdown, after the publisher. A relay does not close its channels, so list them here. */
  readonly close?: readonly { close(): unknown }[] | undefined;
  /** Connects the channels at start-up, which then fails without them. By default they connect on first use. */
  readonly connect?: boolean | undefined;
}

export interface TidingsOptionsFactory {
  createTidingsOptions(): TidingsOptions | Promise<TidingsOptions>;
}

/** Takes one of `useFactory`, `useClass` and `useExisting`. */
export interface TidingsAsyncOptions extends Pick<ModuleMetadata, 'imports'> {
  /** Tells several publishers apart. */
  readonly name?: string | undefined;
  readonly inject?: FactoryProvider['inject'];
  readonly useFactory?: FactoryProvider<TidingsOptions>['useFactory'];
  readonly useClass?: Type<TidingsOptionsFactory>;
  readonly useExisting?: Type<TidingsOptionsFactory>;
}
