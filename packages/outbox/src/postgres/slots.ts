/** So up to 64 relays have work. A row's slot is computed as it is read, and is no part of the stored format. */
export const SLOT_COUNT = 64;

/** The slot of the row `alias`, in SQL. Rows without a key are spread evenly. */
export function slotOf(alias: string): string {
  return `(coalesce(hashtext(${alias}.key), ${alias}.seq) & ${SLOT_COUNT - 1})`;
}

/** Whether the slot of `alias` is in a set that `slotMask` made. */
export function inSlots(alias: string, mask: string): string {
  return `${mask}::bigint & (1::bigint << ${slotOf(alias)}::int) <> 0`;
}

export function slotMask(slots: readonly number[]): string {
  const mask = slots.reduce((bits, slot) => bits | (1n << BigInt(slot)), 0n);
  return BigInt.asIntN(SLOT_COUNT, mask).toString();
}
