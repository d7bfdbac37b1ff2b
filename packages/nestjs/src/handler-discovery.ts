import { ContextIdFactory, type DiscoveryService, type ModuleRef } from '@nestjs/core';
import { type HandlerDeclaration, handlersOf } from './handle-event.js';

type Wrapper = ReturnType<DiscoveryService['getProviders']>[number];

export interface DiscoveredHandler extends HandlerDeclaration {
  /** `Class.method`, for messages. */
  readonly label: string;
  call(data: unknown, context: unknown): Promise<void>;
}

/** Every `@HandleEvent` method of the application's providers and controllers. */
export function discoverHandlers(discovery: DiscoveryService, moduleRef: ModuleRef): DiscoveredHandler[] {
  const seen = new Set<unknown>();
  return [...discovery.getProviders(), ...discovery.getControllers()].flatMap((wrapper) => {
    const isSingleton = wrapper.isDependencyTreeStatic() && !wrapper.isTransient;
    const target = isSingleton ? wrapper.instance : wrapper.metatype?.prototype;
    // One instance can stand behind several tokens, and must still get each event once.
    if (wrapper.isAlias || seen.has(target)) return [];
    seen.add(target);
    return handlersOf(target).map((declaration) => ({
      ...declaration,
      label: `${String(wrapper.name)}.${String(declaration.method)}`,
      async call(data: unknown, context: unknown): Promise<void> {
        const instance = isSingleton ? target : await instanceFor(context, wrapper, moduleRef);
        await instance[declaration.method](data, context);
      },
    }));
  });
}

/** A scoped provider is made for each event, and the handler's context is its `REQUEST`. */
function instanceFor(context: unknown, wrapper: Wrapper, moduleRef: ModuleRef): Promise<unknown> {
  const contextId = ContextIdFactory.create();
  moduleRef.registerRequestByContextId(context, contextId);
  return moduleRef.resolve(wrapper.token, contextId, { strict: false });
}
