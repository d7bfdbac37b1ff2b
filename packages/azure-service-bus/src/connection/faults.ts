import { describeError, type Failure } from '@tidings/core/internal';

/** A failure, with what a sender needs to know to go on. */
export interface Fault extends Failure {
  /** The service is known to have stored nothing of the transfer. */
  readonly refused: boolean;
  /** It may pass within a deadline, so we try again by ourselves. */
  readonly transient: boolean;
}

/** Carries a fault that we found ourselves through the SDK's promises and ours. */
export class FaultError extends Error {
  constructor(readonly fault: Fault) {
    super(fault.message);
  }
}

type Kind = Pick<Fault, 'reason' | 'retryable' | 'scope' | 'refused' | 'transient'>;

const UNREACHABLE: Kind = { reason: 'unreachable', retryable: true, scope: 'channel', refused: false, transient: true };
const MISCONFIGURED = { retryable: false, scope: 'channel', refused: true, transient: false } as const;
const BAD_EVENT = { retryable: false, scope: 'event', refused: true, transient: false } as const;

export function unreachable(message: string, cause?: unknown): Fault {
  return { ...UNREACHABLE, message, cause };
}

export const SILENCE = unreachable('Service Bus has not answered');

export function tooLarge(message: string, cause?: unknown): Fault {
  return { ...BAD_EVENT, reason: 'too-large', message, cause };
}

/** The identity provider may be down rather than unwilling, so a later try can help. */
export function noToken(cause?: unknown): Fault {
  const message = `the credential gave no token${cause === undefined ? '' : `: ${describeError(cause)}`}`;
  return { ...MISCONFIGURED, reason: 'unauthorized', retryable: true, message, cause };
}

/** The SDK does not pass on why the service refused a named session. */
export function noSessions(entity: string): Fault {
  const message = `"${entity}" gives no session: it does not fit the option "sessions", or the right to listen is missing`;
  return { ...MISCONFIGURED, reason: 'rejected', message };
}

/** For an attempt to connect whose time ran out, where `last` is what it last ran into. */
export function timedOut(timeoutMs: number, last: Fault = SILENCE): Failure {
  const message = `timed out after ${timeoutMs} ms: ${last.message}`;
  return { message, reason: 'timeout', retryable: true, scope: 'channel', cause: last.cause };
}

/** The SDK's name for an error. Most become `GeneralError`, with the name in front of the message. */
export function codeOf(error: unknown): string | undefined {
  const { code, message } = (error ?? {}) as { code?: string; message?: string };
  return code === 'GeneralError' ? /^(\w+): /.exec(message ?? '')?.[1] : code;
}

/** Whether a partitioned entity turned a batch down for holding more than one key. */
export function mixesKeys(fault: Fault): boolean {
  return /distinct SessionId, PartitionKey/i.test(fault.message);
}

/** The SDK has not translated the reason of a detach. */
const CODES_OF_CONDITIONS = new Map([
  ['amqp:not-found', 'MessagingEntityNotFound'],
  ['amqp:resource-deleted', 'MessagingEntityNotFound'],
  ['amqp:unauthorized-access', 'UnauthorizedAccess'],
  ['com.microsoft:entity-disabled', 'MessagingEntityDisabled'],
  ['com.microsoft:server-busy', 'ServiceBusy'],
  ['amqp:resource-limit-exceeded', 'QuotaExceeded'],
]);

/** The fault behind a link that the service closed, with or without a reason. */
export function detached(error: unknown, entity: string): Fault {
  const { condition = '', description } = (error ?? {}) as { condition?: string; description?: string };
  const code = CODES_OF_CONDITIONS.get(condition);
  if (code) return classify(Object.assign(new Error(description), { code }), entity);
  return unreachable(`Service Bus closed the link to "${entity}"${description ? `: ${description}` : ''}`);
}

/**
 * Classifies an error of the SDK. Its own `retryable` is no guide: it is false for a refused connection, and true for
 * a wrong key and for an oversized batch.
 */
export function classify(cause: unknown, entity: string): Fault {
  if (cause instanceof FaultError) return cause.fault;
  if (cause instanceof AggregateError && cause.errors.length > 0) {
    const faults = cause.errors.map((error) => classify(error, entity));
    return { ...(faults.at(-1) as Fault), refused: faults.every(({ refused }) => refused) };
  }
  const detail = describeError(cause);
  const fault = (kind: Kind, text: string): Fault => ({ ...kind, message: `${text} (${detail})`, cause });
  switch (codeOf(cause)) {
    case 'MessagingEntityNotFound':
    case 'ResourceDeletedError':
      return fault({ ...MISCONFIGURED, reason: 'not-found' }, `"${entity}" does not exist; create it, or fix its name`);
    case 'UnauthorizedAccess':
      return fault(
        { ...MISCONFIGURED, reason: 'unauthorized' },
        `Service Bus refused access to "${entity}"; check the key or the credential, and its rights`,
      );
    case 'MessagingEntityDisabled':
      return fault({ ...MISCONFIGURED, reason: 'rejected', retryable: true }, `"${entity}" is disabled`);
    case 'QuotaExceeded':
      return fault({ ...MISCONFIGURED, reason: 'rejected', retryable: true }, `"${entity}" has reached a quota`);
    case 'ServiceBusy':
      return fault({ ...UNREACHABLE, reason: 'throttled', refused: true }, 'Service Bus is throttling');
    case 'SenderBusyError':
    case 'InsufficientCreditError':
      return fault({ ...UNREACHABLE, reason: 'throttled', refused: true }, 'Service Bus gives no credit to send');
    case 'MessageSizeExceeded':
      return fault({ ...BAD_EVENT, reason: 'too-large' }, `the event is too large for "${entity}"`);
    case 'InvalidOperationError':
      // Every event would meet the same end, so an outbox must not park this one.
      if (/session/i.test(detail) && !/distinct/i.test(detail)) {
        return fault({ ...MISCONFIGURED, reason: 'rejected' }, `the option "sessions" does not fit "${entity}"`);
      }
      return fault({ ...MISCONFIGURED, reason: 'rejected' }, `"${entity}" does not allow this`);
    case 'ArgumentError':
    case 'ArgumentOutOfRangeError':
    case 'InvalidFieldError':
    case 'DecodeError':
      return fault({ ...BAD_EVENT, reason: 'rejected' }, `"${entity}" rejected the event`);
    case 'InternalServerError':
      return fault({ ...UNREACHABLE, reason: 'failed' }, 'Service Bus failed');
    default:
      return fault(UNREACHABLE, 'Service Bus cannot be reached');
  }
}
