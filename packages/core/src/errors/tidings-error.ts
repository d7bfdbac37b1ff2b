const BRAND = Symbol.for('tidings.error');

/** The base of every error that Tidings raises. `instanceof` holds across loaded copies of the package. */
export class TidingsError extends Error {
  /** Stable across releases, unlike the message. */
  readonly code: string;

  constructor(code: string, message: string, options?: { readonly cause?: unknown }) {
    super(message, options?.cause === undefined ? undefined : { cause: options.cause });
    this.code = code;
  }

  static {
    brandError(TidingsError, 'TidingsError');
  }
}

/** Names an error class in a way that survives a minifier, and lets `instanceof` see other copies of it. */
export function brandError(type: { readonly prototype: Error }, name: string): void {
  const inherited = (type.prototype as { [BRAND]?: readonly string[] })[BRAND] ?? [];
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [BRAND]: { value: [...inherited, name] },
  });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: { [BRAND]?: readonly string[] } | null | undefined): boolean {
      // A user's subclass inherits this method, and must not claim all of its parent's instances.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, value);
      return value?.[BRAND]?.includes(name) === true;
    },
  });
}
