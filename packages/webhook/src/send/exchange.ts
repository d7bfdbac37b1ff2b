import type { Dispatcher } from 'undici';

type ResponseHeaders = Record<string, string | string[] | undefined>;

/** The status line and headers of a response. Its body is never shown: it may echo the URL or the event. */
export interface Answer {
  readonly status: number;
  readonly headers: ResponseHeaders;
}

/** How an exchange ended. `withheld` means that it was cancelled or held back on our side. */
export type Ending = Answer | { readonly error: Error } | 'withheld';

// A body is read only so that its connection can serve again, which is worth no more than this.
const BODY_BYTES = 64 * 1024;
const BODY_MS = 1000;

export function headerOf({ headers }: Answer, name: string): string | undefined {
  const value = headers[name];
  return Array.isArray(value) ? value[0] : value;
}

/**
 * One request and its response, as a handler for undici's `dispatch`. undici calls `onRequestStart` on an open
 * connection, in the tick in which it writes, and writes nothing after an abort there. That makes `not-sent` exact.
 */
export class Exchange implements Dispatcher.DispatchHandler {
  /** Resolves at the response's headers. Never rejects. */
  readonly ending: Promise<Ending>;
  /** Whether bytes may have left. */
  started = false;
  readonly #mayLeave: () => boolean;
  #end!: (ending: Ending) => void;
  #controller: Dispatcher.DispatchController | undefined;
  #cancelled = false;
  #bodyBytes = 0;
  #bodyTimer: NodeJS.Timeout | undefined;

  constructor(mayLeave: () => boolean) {
    this.#mayLeave = mayLeave;
    this.ending = new Promise((resolve) => {
      this.#end = resolve;
    });
  }

  /** A request that still waits for its connection ends only when that is made or fails, so such requests cannot pile up. */
  cancel(): void {
    this.#cancelled = true;
    this.#controller?.abort(new Error('The request was cancelled'));
  }

  onRequestStart(controller: Dispatcher.DispatchController): void {
    this.#controller = controller;
    if (this.#cancelled || !this.#mayLeave()) this.cancel();
    else this.started = true;
  }

  onResponseStart(_controller: unknown, status: number, headers: ResponseHeaders): void {
    if (status < 200) return;
    this.#end({ status, headers });
    if (status !== 204) this.#bodyTimer = setTimeout(() => this.cancel(), BODY_MS).unref();
  }

  onResponseData(_controller: unknown, chunk: Buffer): void {
    this.#bodyBytes += chunk.length;
    if (this.#bodyBytes > BODY_BYTES) this.cancel();
  }

  onResponseEnd(): void {
    clearTimeout(this.#bodyTimer);
  }

  onResponseError(_controller: unknown, error: Error): void {
    clearTimeout(this.#bodyTimer);
    this.#end(this.#cancelled ? 'withheld' : { error });
  }
}
