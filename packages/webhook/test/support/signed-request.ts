import { type ContentMode, type Envelope, toBatch, toHttp } from '@tidings/core';
import { Webhook } from 'standardwebhooks';
import { SECRET } from './receiver.js';

export interface Post {
  readonly method: 'POST';
  readonly headers: Record<string, string>;
  readonly body: Buffer | string;
}

/** The message as a POST that the `standardwebhooks` package has signed, ready for `fetch`. */
export function signed({ headers, body }: Omit<Post, 'method'>, { secret = SECRET, at = new Date() } = {}): Post {
  const signature = {
    'webhook-id': 'msg_1',
    'webhook-timestamp': String(Math.floor(at.getTime() / 1000)),
    'webhook-signature': new Webhook(secret).sign('msg_1', at, body),
  };
  return { method: 'POST', headers: { ...headers, ...signature }, body };
}

export function signedEvent(envelope: Envelope, mode: ContentMode = 'structured'): Post {
  return signed(toHttp(envelope, mode));
}

export function signedBatch(envelopes: readonly Envelope[]): Post {
  return signed({ headers: { 'content-type': 'application/cloudevents-batch+json' }, body: toBatch(envelopes) });
}
