import { createHash, timingSafeEqual } from 'node:crypto';
import type { HmacKey } from '../hmac.js';
import { verify } from '../signature.js';
import { headerOf, type Incoming, type Refusal } from './http-message.js';

// Digests have one length, so that comparing them shows neither a token's text nor its length.
const digestOf = (token: string): Buffer => createHash('sha256').update(token).digest();

export function checkToken(request: Incoming, tokens: readonly string[]): Refusal | undefined {
  const query = /\?([^#]*)/.exec(request.url)?.[1];
  const bearer = /^Bearer +(\S+)$/i.exec(headerOf(request, 'authorization') ?? '')?.[1];
  const offered = digestOf(bearer ?? new URLSearchParams(query).get('access_token') ?? '');
  if (tokens.some((token) => timingSafeEqual(offered, digestOf(token)))) return undefined;
  return { status: 401, detail: 'the bearer token is missing or wrong', headers: { 'www-authenticate': 'Bearer' } };
}

/** The checks that need no body, so that a request without a fresh signature is never read. */
export function checkSignatureHeaders(request: Incoming, toleranceMs: number): Refusal | undefined {
  const missing = ['webhook-id', 'webhook-timestamp', 'webhook-signature'].find((name) => !headerOf(request, name));
  if (missing) return { status: 401, detail: `the header ${missing} is missing: sign as Standard Webhooks says` };
  const timestamp = headerOf(request, 'webhook-timestamp') ?? '';
  if (!/^\d+$/.test(timestamp)) return { status: 401, detail: 'webhook-timestamp must be whole seconds since 1970' };
  if (Math.abs(Math.floor(Date.now() / 1000) - Number(timestamp)) * 1000 <= toleranceMs) return undefined;
  return { status: 401, detail: `webhook-timestamp is over ${toleranceMs / 1000} s from now: check both clocks` };
}

export function checkSignature(request: Incoming, body: Uint8Array, keys: readonly HmacKey[]): Refusal | undefined {
  const header = (name: string): string => headerOf(request, name) ?? '';
  const content = { id: header('webhook-id'), timestamp: header('webhook-timestamp'), body };
  if (verify(keys, content, header('webhook-signature'))) return undefined;
  return { status: 401, detail: 'no signature matches: the secrets differ, or the body was changed on its way' };
}
