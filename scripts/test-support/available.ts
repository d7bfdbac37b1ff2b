/**
 * Whether tests that need `what` can run: `describe.runIf(available(…))`. Where it is missing, a line says how to get
 * it; under `CI=true` that is a failure.
 */
export function available(what: string, found: unknown, howToGet: string): boolean {
  if (found) return true;
  if (process.env.CI === 'true') throw new Error(`${what} is missing, and CI skips nothing: ${howToGet}`);
  process.stderr.write(`Skipping the tests that need ${what}: ${howToGet}\n`);
  return false;
}
