import { createHmac } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HmacKey } from '../src/hmac.js';

it("gives node:crypto's HMAC for keys of any length, and for inputs on both sides of its scratch buffer's size", () => {
  const bytes = (minLength, maxLength) =>
    fc.uint8Array({ minLength, maxLength, size: 'max' }).map((array) => Buffer.from(array));
  const length = fc.oneof(fc.nat(300), fc.integer({ min: 16_290, max: 16_330 }));
  const inputs = fc.array(fc.tuple(bytes(0, 20), bytes(1, 9), length), { minLength: 2, maxLength: 4 });
  const property = fc.property(bytes(1, 130), inputs, (secret, messages) => {
    const key = new HmacKey(secret);
    for (const [prefix, filling, size] of messages) {
      const body = Buffer.alloc(size, filling);
      const expected = createHmac('sha256', secret).update(prefix).update(body).digest('base64');
      expect(key.digest(prefix.toString('latin1'), body)).toBe(expected);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
