import { createHash } from 'node:crypto';
import {
  type Contract,
  type ContractDefinition,
  contractOf,
  type EventData,
  type EventOf,
} from '../contract/contract.js';
import type { Envelope } from '../envelope/envelope.js';
import { ConfigurationError } from '../errors/configuration-error.js';
import { compileContract } from '../validation/compile-contract.js';
import type { Outgoing } from './outgoing.js';
import type { EnvelopeOptions } from './publish-options.js';

/** What `downConverter` gives, for the publisher's option `downConverters`. */
export interface DownConverter {
  readonly from: Contract;
  readonly to: Contract;
  readonly convert: (event: never) => unknown;
}

/**
 * Sends a copy of each `from` event as the older major `to`, for consumers that have not moved yet. Both are validated
 * before either leaves. The copy has an id derived from the original's, and carries that as `originid`.
 */
export function downConverter<From extends Contract, To extends Contract>(
  from: From,
  to: To,
  convert: (event: EventOf<From>) => EventData<To>,
): DownConverter {
  const [newer, older] = [contractOf(from), contractOf(to)];
  if (older.major >= newer.major) {
    throw new ConfigurationError('to', `downConverter: ${older.label} must have a lower major than ${newer.label}`);
  }
  if (typeof convert !== 'function')
    throw new ConfigurationError('convert', 'downConverter: "convert" must be a function');
  return { from, to, convert };
}

/** The event, followed by its copies for older majors. `wrap` validates a copy and gives it the attributes `own`. */
export function withCopies(
  event: { readonly envelope: Envelope; readonly definition: ContractDefinition },
  converters: readonly DownConverter[],
  wrap: (definition: ContractDefinition, data: unknown, own: EnvelopeOptions) => Envelope,
): Outgoing[] {
  const original = event.envelope;
  const events = new Map<string, Outgoing>([[event.definition.identity, event]]);
  // The loop also visits what it adds, so that major 3 reaches 1 by way of 2.
  for (const [identity, { envelope }] of events) {
    for (const { from, to, convert } of converters) {
      const [newer, older] = [contractOf(from), contractOf(to)];
      if (newer.identity !== identity || events.has(older.identity)) continue;
      const copy = wrap(older, convert(compileContract(newer).restore(envelope.data) as never), {
        id: derivedId(original.id, older),
        time: original.time,
        key: original.partitionkey,
        extensions: { originid: original.id },
      });
      events.set(older.identity, { envelope: copy, definition: older, original });
    }
  }
  return [...events.values()];
}

/** A UUIDv8 that is the same whenever one event is converted to one major, so that a repeat is seen as a duplicate. */
function derivedId(originalId: string, { type, major }: ContractDefinition): string {
  const hex = createHash('sha256').update(`${originalId}\n${type}\n${major}`).digest('hex');
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}
