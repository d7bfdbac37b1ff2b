import { createHmac } from 'node:crypto';
import rhea, { type AmqpError, type Message } from 'rhea';
import type { MessageStore, Settlement } from './message-store.js';
import { type Namespace, notFound } from './namespace.js';
import { annotated, lockLost, sessionLockLost } from './receiver-link.js';

export interface Credentials {
  readonly key: string;
  readonly token: string;
}

type Reply = Pick<Message, 'application_properties' | 'body'>;

const ok = (body?: unknown, status = 200): Reply => ({ application_properties: { 'status-code': status }, body });
const failure = (status: number, { condition, description }: AmqpError): Reply => ({
  application_properties: { 'status-code': status, 'error-condition': condition, 'status-description': description },
  body: undefined,
});

function isSigned(token: string, key: string): boolean {
  const fields = new URLSearchParams(token.replace('SharedAccessSignature ', ''));
  const signed = `${encodeURIComponent(fields.get('sr') ?? '')}\n${fields.get('se')}`;
  return fields.get('sig') === createHmac('sha256', key).update(signed).digest('base64');
}

/** Answers `put-token` on `$cbs`. Without `credentials`, nobody is let in. */
export function putToken(request: Message, namespace: Namespace, credentials: Credentials | undefined): Reply {
  const { type, name } = request.application_properties ?? {};
  const valid =
    credentials && (type === 'jwt' ? request.body === credentials.token : isSigned(request.body, credentials.key));
  if (!valid) {
    const description = 'InvalidSignature: The token has an invalid signature.';
    return failure(401, { condition: 'com.microsoft:auth-failed', description });
  }
  const path = String(name).replace(/^sb:\/\/[^/]+\/|\/\$management$/g, '');
  return namespace.has(path) ? ok(undefined, 202) : failure(404, notFound(path));
}

/** Answers a request to `<path>/$management`. */
export function manage({ application_properties, body }: Message, namespace: Namespace, path: string): Reply {
  if (!namespace.has(path)) return failure(404, notFound(path));
  const store = namespace.stores.get(path) as MessageStore;
  switch (application_properties?.operation) {
    case 'com.microsoft:schedule-message': {
      const messages: Message[] = body.messages.map((entry: { message: Buffer }) => rhea.message.decode(entry.message));
      const refusal = namespace.refusal(path, messages);
      if (refusal) return failure(400, refusal);
      return ok({ 'sequence-numbers': messages.map((message) => namespace.put(path, message)) });
    }
    case 'com.microsoft:cancel-scheduled-message':
      for (const number of body['sequence-numbers']) namespace.cancel(number);
      return ok();
    case 'com.microsoft:renew-lock': {
      const until = store.renew(body['lock-tokens'][0]);
      return until ? ok({ expirations: [until] }) : failure(410, lockLost);
    }
    case 'com.microsoft:renew-session-lock': {
      const until = store.lockedSessions.get(body['session-id'])?.renew();
      return until ? ok({ expiration: until }) : failure(410, sessionLockLost);
    }
    case 'com.microsoft:update-disposition':
      return store.settle(body['lock-tokens'][0], settlementOf(body)) ? ok() : failure(410, lockLost);
    case 'com.microsoft:peek-message': {
      const entries = [...store.entries.values()].filter(({ sequence }) => sequence >= body['from-sequence-number']);
      const messages = entries.slice(0, body['message-count']).map((entry) => rhea.message.encode(annotated(entry)));
      return ok({ messages: messages.map((message) => ({ message })) }, messages.length > 0 ? 200 : 204);
    }
    default:
      return failure(501, { condition: 'amqp:not-implemented', description: 'The peer lacks this operation.' });
  }
}

function settlementOf(body: Record<string, unknown>): Settlement {
  if (body['disposition-status'] === 'completed') return { kind: 'complete' };
  if (body['disposition-status'] !== 'suspended') return { kind: 'abandon' };
  const properties = {
    DeadLetterReason: body['deadletter-reason'],
    DeadLetterErrorDescription: body['deadletter-description'],
  };
  return { kind: 'dead-letter', properties };
}
