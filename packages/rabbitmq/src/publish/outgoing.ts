import type { Failure } from '@tidings/core/internal';
import type { Options } from 'amqplib';

/** A message that is ready for the wire. */
export interface Outgoing {
  readonly routingKey: string;
  readonly body: Buffer;
  readonly properties: Options.Publish;
  /** What `tableBytes` gives for its headers. */
  readonly headerBytes: number;
}

/** The buffer in which amqplib encodes headers. */
const MAX_HEADER_BYTES = 65_536;
/** Room in a frame for the properties beside the headers. */
const PROPERTY_BYTES = 1024;

/** The size of an AMQP field table. A number counts at its widest. */
export function tableBytes(table: object): number {
  let bytes = 4;
  for (const [name, value] of Object.entries(table)) {
    bytes += 2 + Buffer.byteLength(name);
    if (typeof value === 'string' || Buffer.isBuffer(value)) bytes += 4 + Buffer.byteLength(value);
    else bytes += typeof value === 'object' && value !== null ? tableBytes(value) : 8;
  }
  return bytes;
}

/** Headers travel in one frame, and for a frame that is too large the broker ends the whole connection. */
export function headerOverflow({ headerBytes }: Outgoing, frameBytes: number): Failure | undefined {
  const limit = Math.min(MAX_HEADER_BYTES, frameBytes - PROPERTY_BYTES);
  if (headerBytes <= limit) return undefined;
  return eventFault(
    'too-large',
    `the headers take ${headerBytes} bytes, and the limit is ${limit}; move that into the data`,
  );
}

/** A failure that only another event can avoid. */
export function eventFault(reason: Failure['reason'], message: string, cause?: unknown): Failure {
  return { message, reason, retryable: false, scope: 'event', cause };
}
