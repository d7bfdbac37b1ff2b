import { createHmac, hash } from 'node:crypto';

const BLOCK_BYTES = 64;
const DIGEST_BYTES = 32;

/** Shared, which is safe because no digest is ever interrupted. */
const scratch = Buffer.alloc(16 * 1024);

/**
 * HMAC-SHA256 under one key. A short input takes the two hashes of RFC 2104 directly, because `createHmac` spends more
 * on making and collecting its native object than on hashing.
 */
export class HmacKey {
  readonly #key: Buffer;
  readonly #innerPad: Uint8Array;
  /** The outer pad, and room for the inner digest. */
  readonly #outer = Buffer.alloc(BLOCK_BYTES + DIGEST_BYTES);

  constructor(key: Buffer) {
    const block = Buffer.alloc(BLOCK_BYTES);
    block.set(key.length > BLOCK_BYTES ? hash('sha256', key, 'buffer') : key);
    this.#key = key;
    this.#innerPad = block.map((byte) => byte ^ 0x36);
    this.#outer.set(block.map((byte) => byte ^ 0x5c));
  }

  get bytes(): number {
    return this.#key.length;
  }

  /** The digest in base64. `prefix` is read as Latin-1, which gives back the bytes of a header as they were sent. */
  digest(prefix: string, body: Uint8Array): string {
    const length = BLOCK_BYTES + prefix.length + body.length;
    if (length > scratch.length)
      return createHmac('sha256', this.#key).update(prefix, 'latin1').update(body).digest('base64');
    scratch.set(this.#innerPad);
    scratch.write(prefix, BLOCK_BYTES, 'latin1');
    scratch.set(body, BLOCK_BYTES + prefix.length);
    this.#outer.write(hash('sha256', scratch.subarray(0, length), 'binary'), BLOCK_BYTES, 'binary');
    return hash('sha256', this.#outer, 'base64');
  }
}
