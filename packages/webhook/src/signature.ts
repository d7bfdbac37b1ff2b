import { timingSafeEqual } from 'node:crypto';
import { type Rule, rule, type Warn } from '@tidings/core/internal';
import { HmacKey } from './hmac.js';

// Standard Webhooks' symmetric scheme, on node:crypto. The standardwebhooks package hashes in plain JavaScript, and
// takes one secret and a fixed replay window.

const SECRET = /^(?:whsec_)?((?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{4}|[A-Za-z0-9+/]{3}=?|[A-Za-z0-9+/]{2}(?:==)?))$/;
const SAFE_KEY_BYTES = 24;
const RECIPE = 'echo "whsec_$(openssl rand -base64 32)"';

const keyRule: Rule<HmacKey> = {
  expected: `whsec_ followed by base64 (make one with: ${RECIPE})`,
  read(value) {
    const base64 = typeof value === 'string' ? SECRET.exec(value.trim())?.[1] : undefined;
    return base64 === undefined ? undefined : new HmacKey(Buffer.from(base64, 'base64'));
  },
};

/** One secret or several. The lookarounds keep white space at either end from counting as a separator. */
export const secretRule = rule.list(keyRule, { min: 1, separator: /(?<=\S)[\s,]+(?=\S)/ });

/** A short secret is the other side's choice as often as the user's, so it works, with a warning. */
export function warnOfShortKeys(owner: string, keys: readonly HmacKey[] | undefined, warn: Warn): void {
  if (!keys?.some((key) => key.bytes < SAFE_KEY_BYTES)) return;
  warn(
    'short-secret',
    `${owner}: a secret has under ${SAFE_KEY_BYTES} bytes, and may be guessed. Make one with: ${RECIPE}`,
  );
}

/** What a signature covers. */
export interface SignedContent {
  readonly id: string;
  readonly timestamp: string;
  readonly body: Uint8Array;
}

function signatureOf(key: HmacKey, { id, timestamp, body }: SignedContent): string {
  return `v1,${key.digest(`${id}.${timestamp}.`, body)}`;
}

/** The value of `webhook-signature`: one signature for each key. */
export function sign(keys: readonly HmacKey[], content: SignedContent): string {
  return keys.map((key) => signatureOf(key, content)).join(' ');
}

/** Whether any signature in `header` is by any of the keys. Each comparison takes constant time. */
export function verify(keys: readonly HmacKey[], content: SignedContent, header: string): boolean {
  const offered = header.split(/,? /).map((signature) => Buffer.from(signature));
  return keys.some((key) => {
    const expected = Buffer.from(signatureOf(key, content));
    return offered.some((signature) => signature.length === expected.length && timingSafeEqual(signature, expected));
  });
}
