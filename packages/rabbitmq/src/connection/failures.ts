import type { ChannelErrorReason } from '@tidings/core';
import { describeError, type Failure } from '@tidings/core/internal';
import { type Address, ENCODING_HINT } from './address.js';

/** The reply codes with which the broker closes a channel. */
export const ACCESS_REFUSED = 403;
export const NOT_FOUND = 404;
const PRECONDITION_FAILED = 406;

const BASIC_CLASS = 60;
const PUBLISH_METHOD = 40;

const TLS_REFUSAL = /CERT|SELF_SIGNED|UNABLE_TO_VERIFY|^ERR_SSL_/;

export function replyCodeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

/** The broker's own words, without amqplib's wrapping. */
export function replyTextOf(error: unknown): string {
  const text = describeError(error);
  return /with message "(.*)"$/s.exec(text)?.[1] ?? text;
}

/** Whether the broker closed the channel over a publish. */
export function answersPublish(error: unknown): boolean {
  const { classId, methodId } = Object(error);
  return classId === BASIC_CLASS && methodId === PUBLISH_METHOD;
}

/** A routing key may be made from the payload. The broker quotes it, and may cut its text off in the middle of it. */
function withoutTopic(error: unknown): unknown {
  if (!answersPublish(error)) return error;
  const text = replyTextOf(error);
  const scrubbed = text.replace(/access to topic '(?:.*'(?= in exchange)|.*)/s, "access to the event's topic");
  return scrubbed === text ? error : Object.assign(new Error(scrubbed), { code: replyCodeOf(error) });
}

/** What an error means that ended a connection, or kept it from opening. Only an outage is retryable. */
export function connectionFailure(thrown: unknown, { label, target }: Address, wasOpen: boolean): Failure {
  const error = withoutTopic(thrown);
  const text = replyTextOf(error);
  const code = replyCodeOf(error);
  const refusal = (reason: ChannelErrorReason, message: string): Failure => {
    return { message, reason, retryable: false, scope: 'channel', cause: error };
  };

  if (/^Handshake terminated by server: 403/.test(describeError(error))) {
    const hint = /[@%]/.test(target.password ?? '') ? `; ${ENCODING_HINT}` : '';
    return refusal('unauthorized', `${label} refused the login; check the user name and password in the URL${hint}`);
  }
  // amqplib keeps the broker's reason for this to itself.
  if (/^Expected ConnectionOpenOk/.test(text)) {
    const causes = 'check that it exists, that the user has access to it, and that no connection limit is reached';
    return refusal('unauthorized', `${label} refused to open the virtual host; ${causes}`);
  }
  if (!wasOpen && typeof code === 'string' && TLS_REFUSAL.test(code)) {
    return refusal('unauthorized', `TLS with ${label} failed (${code}); check the port and the option "tls"`);
  }
  if (code === ACCESS_REFUSED) {
    const advice = wasOpen ? 'grant that permission' : 'grant that permission, or set declare: false';
    return refusal('unauthorized', `${label} answered ${text}; ${advice}`);
  }
  if (code === NOT_FOUND && !/is down|timeout|crashed/.test(text)) {
    return refusal('not-found', `${label} answered ${text}; create it, or leave the option "declare" on`);
  }
  if (code === PRECONDITION_FAILED) {
    const advice = wasOpen ? '' : '; delete it, choose another name, or use it as it is with declare: false';
    return refusal('rejected', `${label} answered ${text}${advice}`);
  }
  const message = wasOpen ? `lost the connection to ${label}: ${text}` : `cannot connect to ${label}: ${text}`;
  return { message, reason: 'unreachable', retryable: true, scope: 'channel', cause: error };
}
