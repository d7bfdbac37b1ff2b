import { Logger } from '@nestjs/common';
import { describeError } from '@tidings/core/internal';

/** Runs the steps side by side. One that fails is logged: it must not keep the application from shutting down. */
export async function shutDown(steps: readonly (() => unknown)[]): Promise<void> {
  for (const result of await Promise.allSettled(steps.map(async (step) => step()))) {
    if (result.status === 'rejected') new Logger('Tidings').error(`Shutting down: ${describeError(result.reason)}`);
  }
}
