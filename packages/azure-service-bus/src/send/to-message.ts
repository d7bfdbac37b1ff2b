import { createHash } from 'node:crypto';
import type { ServiceBusMessage } from '@azure/service-bus';
import { type ContentMode, type Envelope, toAmqp, topicOf } from '@tidings/core';
import { type Fault, tooLarge } from '../connection/faults.js';

export interface MessageOptions {
  readonly mode: ContentMode;
  readonly sessions: boolean;
  readonly timeToLiveMs: number | undefined;
}

export interface Encoded {
  readonly message: ServiceBusMessage;
  /** At least its size on the wire. */
  readonly bytes: number;
  /** Why Service Bus cannot take it on any tier. */
  readonly fault: Fault | undefined;
}

const MAX_ID_LENGTH = 128;
const MAX_PROPERTY_BYTES = 32 * 1024;
const MAX_HEADER_BYTES = 64 * 1024;
/** Covers the AMQP sections, and the ids at their longest. */
const FRAMING_BYTES = 1536;
const PROPERTY_FRAMING_BYTES = 10;

/** An id or a key as Service Bus takes it. Equal texts stay equal, which is all that it asks of them. */
function fitted(text: string): string {
  return text.length <= MAX_ID_LENGTH ? text : createHash('sha256').update(text).digest('hex');
}

export function toMessage(envelope: Envelope, options: MessageOptions, deliverAt: Date | undefined): Encoded {
  const { contentType, properties, body } = toAmqp(envelope, options.mode);
  const { correlationid, partitionkey } = envelope;
  const messageId = fitted(envelope.id);
  const subject = topicOf(envelope);
  const message: ServiceBusMessage = { body, messageId, subject };
  const header = new HeaderSize();
  header.add('type', subject);
  if (contentType !== undefined) message.contentType = header.add('datacontenttype', contentType);
  if (correlationid !== undefined) message.correlationId = header.add('correlationid', correlationid);
  // A session is its own partition key, and an entity with sessions takes no message without one.
  if (options.sessions) message.sessionId = partitionkey ? fitted(partitionkey) : messageId;
  else if (partitionkey) message.partitionKey = fitted(partitionkey);
  if (options.timeToLiveMs !== undefined) message.timeToLive = options.timeToLiveMs;
  if (deliverAt) message.scheduledEnqueueTimeUtc = new Date(deliverAt);
  if (options.mode === 'binary') {
    message.applicationProperties = properties;
    for (const [name, value] of Object.entries(properties)) header.add(name, String(value));
  }
  return { message, bytes: body.length + header.bytes + FRAMING_BYTES, fault: header.fault };
}

/** The SDK checks no property, and the service would turn down the whole batch. */
class HeaderSize {
  bytes = 0;
  fault: Fault | undefined;

  add(name: string, value: string): string {
    const bytes = name.length + Buffer.byteLength(value) + PROPERTY_FRAMING_BYTES;
    this.bytes += bytes;
    if (bytes > MAX_PROPERTY_BYTES) {
      this.fault ??= tooLarge(`the attribute "${name}" is over Service Bus's limit of 32 KB for a property`);
    } else if (this.bytes > MAX_HEADER_BYTES) {
      this.fault ??= tooLarge("the attributes are over Service Bus's limit of 64 KB for all properties together");
    }
    return value;
  }
}
