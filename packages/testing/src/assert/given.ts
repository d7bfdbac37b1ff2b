import assert from 'node:assert/strict';
import { differences, type Expected, show } from './partial-match.js';

/** An `AggregateRoot`, or anything else that gives up its events. */
interface Aggregate {
  pullEvents(): readonly object[];
}

type RecordedBy<A extends Aggregate> = ReturnType<A['pullEvents']>[number];
type ErrorClass = abstract new (...args: never[]) => Error;

/** The checks of a scenario. After an asynchronous command they give a promise, to be awaited. */
export interface Outcome<A extends Aggregate, Result> {
  /** The command recorded exactly these events, in this order; none, if none is given. Objects may be partial. */
  thenRecorded(...events: Expected<RecordedBy<A>>[]): Result;
  /** The command threw, and recorded nothing. A text is a part of the message. */
  thenThrows(error?: ErrorClass | RegExp | string): Result;
}

type Settled<T> = T extends PromiseLike<unknown> ? Promise<void> : undefined;

interface Run {
  readonly events: readonly object[];
  readonly thrown?: { readonly error: unknown };
}

/** A scenario for an aggregate. What it has recorded so far is its past, and is dropped. */
export function given<A extends Aggregate>(
  aggregate: A,
): { when<T>(command: (aggregate: A) => T): Outcome<A, Settled<T>> };
/** A scenario for the making of an aggregate, which the command returns. */
export function given(): {
  when<T extends Aggregate | Promise<Aggregate>>(create: () => T): Outcome<Awaited<T>, Settled<T>>;
};
export function given(aggregate?: Aggregate): object {
  return {
    when(command: (aggregate: never) => unknown): Outcome<Aggregate, unknown> {
      const check = (verify: (run: Run) => void): unknown => {
        const run = execute(aggregate, command);
        return run instanceof Promise ? run.then(verify) : verify(run);
      };
      return {
        thenRecorded: (...events) => check((run) => assertRecorded(run, events)),
        thenThrows: (error) => check((run) => assertThrew(run, error)),
      };
    },
  };
}

function execute(aggregate: Aggregate | undefined, command: (aggregate: never) => unknown): Run | Promise<Run> {
  aggregate?.pullEvents();
  const failed = (error: unknown): Run => ({ events: aggregate?.pullEvents() ?? [], thrown: { error } });
  const done = (result: unknown): Run => {
    const subject = aggregate ?? (result as Aggregate | undefined);
    assert.ok(typeof subject?.pullEvents === 'function', 'Pass an aggregate to given(), or return one from when()');
    return { events: subject.pullEvents() };
  };
  let result: unknown;
  try {
    result = command(aggregate as never);
  } catch (error) {
    return failed(error);
  }
  return typeof Object(result).then === 'function' ? Promise.resolve(result).then(done, failed) : done(result);
}

function assertRecorded({ events, thrown }: Run, expected: readonly unknown[]): void {
  if (thrown) throw thrown.error;
  const found = differences(events, expected, 'events');
  for (const [index, wanted] of expected.entries()) {
    const type = Object(wanted).constructor;
    const isInstance = type && Object.getPrototypeOf(type.prototype) !== null && !('asymmetricMatch' in Object(wanted));
    if (isInstance && index < events.length && !(events[index] instanceof type))
      found.unshift(`events[${index}] is no ${type.name}`);
  }
  if (found.length > 0) assert.fail(`${found.join('\n')}\n\n${listed(events)}`);
}

function assertThrew({ events, thrown }: Run, expected: ErrorClass | RegExp | string | undefined): void {
  if (!thrown) assert.fail(`The command did not throw.\n\n${listed(events)}`);
  const message = String(Object(thrown.error).message ?? thrown.error);
  const fits =
    typeof expected === 'function'
      ? thrown.error instanceof expected
      : typeof expected === 'object'
        ? message.search(expected) >= 0
        : message.includes(expected ?? '');
  if (!fits) assert.fail(`The command threw ${String(thrown.error)}, not ${show(expected)}`);
  if (events.length > 0) assert.fail(`The command threw, but only after it had recorded events.\n\n${listed(events)}`);
}

function listed(events: readonly object[]): string {
  if (events.length === 0) return 'Nothing was recorded.';
  return `Recorded:\n${events.map((event, index) => `  ${index + 1}. ${show(event)}`).join('\n')}`;
}
