import { Inject, Module, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { DiscoveryModule, DiscoveryService, ModuleRef, ModulesContainer } from '@nestjs/core';
import { discoverHandlers } from './handler-discovery.js';
import { TidingsHealthIndicator } from './health-indicator.js';
import { Runtime } from './runtime.js';

/** Shared by all registrations of an application. Its hooks start and stop their consumers and relays. */
export class RuntimeModule implements OnApplicationBootstrap, OnModuleDestroy {
  constructor(
    private readonly runtime: Runtime,
    modules: ModulesContainer,
  ) {
    // Nest starts modules from the most distant to the root, and ends them in reverse. Handlers use the providers of
    // any module, so consumers must start after all of them, and drain before the first one drops its database.
    for (const module of modules.values()) if (module.metatype === RuntimeModule) module.distance = -1;
  }

  onApplicationBootstrap(): Promise<void> {
    return this.runtime.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.runtime.stop();
  }
}

// Applied as functions, since this package is compiled without experimentalDecorators.
Inject(Runtime)(RuntimeModule, undefined, 0);
Inject(ModulesContainer)(RuntimeModule, undefined, 1);
Module({
  imports: [DiscoveryModule],
  providers: [
    {
      provide: Runtime,
      inject: [DiscoveryService, ModuleRef],
      useFactory: (discovery: DiscoveryService, ref: ModuleRef) => new Runtime(() => discoverHandlers(discovery, ref)),
    },
    {
      provide: TidingsHealthIndicator,
      inject: [Runtime],
      useFactory: (runtime: Runtime) => new TidingsHealthIndicator(runtime),
    },
  ],
  exports: [Runtime, TidingsHealthIndicator],
})(RuntimeModule);
