/** Takes what goes wrong in the background. `console` and pino both fit. */
export interface Logger {
  warn(message: string): void;
}

/** Reports a warning. `cause` is a short key that is the same for every warning of one kind. */
export type Warn = (cause: string, message: string) => void;

// Causes can come from received events, so their number needs a bound.
const REMEMBERED_CAUSES = 1000;

/** A logger gets every warning. Without one, the first of each cause goes to `process.emitWarning`. Never throws. */
export function createWarn(logger: Logger | undefined): Warn {
  const seen = new Set<string>();
  return (cause, message) => {
    try {
      if (logger) return logger.warn(message);
    } catch {
      // A broken logger must not break a delivery, nor swallow the warning.
    }
    if (seen.has(cause) || seen.size >= REMEMBERED_CAUSES) return;
    seen.add(cause);
    process.emitWarning(message, 'TidingsWarning');
  };
}
