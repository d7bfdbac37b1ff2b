import type { Contract, Envelope, EventOf } from '@tidings/core';
import { compileContract, contractOf, familyOf, majorOf } from '@tidings/core/internal';

/** Whether a handler of `contract` would get the event: its type and major decide. */
export function isOf(contract: Contract, envelope: Envelope): boolean {
  const { type, major } = contractOf(contract);
  return familyOf(type) === familyOf(envelope.type) && major === majorOf(envelope);
}

/** The event's data as that handler would get it. */
export function dataOf<C extends Contract>(contract: C, envelope: Envelope): EventOf<C> {
  return compileContract(contractOf(contract)).restore(envelope.data) as EventOf<C>;
}
