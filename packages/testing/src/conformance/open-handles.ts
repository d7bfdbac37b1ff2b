import { AsyncLocalStorage, createHook } from 'node:async_hooks';

interface Handle {
  hasRef?(): boolean | undefined;
}

/**
 * Follows the sockets and timers that are opened on behalf of some calls. A count of the process's handles would not
 * do, since the peer and the test runner open their own.
 */
export class OpenHandles {
  readonly #scope = new AsyncLocalStorage<boolean>();
  readonly #handles = new Map<number, { type: string; handle: Handle }>();
  readonly #hook = createHook({
    init: (id, type, _trigger, handle: Handle) => {
      if (type !== 'PROMISE' && this.#scope.getStore()) this.#handles.set(id, { type, handle });
    },
    destroy: (id) => void this.#handles.delete(id),
  }).enable();

  follow<T>(work: () => T): T {
    return this.#scope.run(true, work);
  }

  /** The kinds of those that would keep the process alive. */
  list(): string[] {
    return [...this.#handles.values()].filter(({ handle }) => handle.hasRef?.()).map(({ type }) => type);
  }

  stop(): void {
    this.#hook.disable();
    this.#scope.disable();
  }
}
