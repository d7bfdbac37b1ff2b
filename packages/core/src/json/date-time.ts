const DAY_MS = 86_400_000;
const FIRST_MS = -62_167_219_200_000;
const LAST_MS = 253_402_300_799_999;
const DAYS_IN_MONTH = [0, 31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

// Few days are in use at a time, so a small table by day number spares the calendar arithmetic.
const dayNumbers = new Float64Array(64).fill(Number.NaN);
const dayTexts = new Array<string>(64).fill('');

const digit = (value: number): number => 0x30 + ((value | 0) % 10);

/**
 * What `toISOString` gives, several times faster. Undefined for an invalid time, and outside the years 0 to 9999,
 * which RFC 3339 cannot write.
 */
export function formatDateTime(epochMs: number): string | undefined {
  if (!(epochMs >= FIRST_MS && epochMs <= LAST_MS)) return undefined;
  const day = Math.floor(epochMs / DAY_MS);
  const slot = day & 63;
  if (dayNumbers[slot] !== day) {
    dayNumbers[slot] = day;
    dayTexts[slot] = new Date(epochMs).toISOString();
  }
  const date = dayTexts[slot] as string;
  const ms = (epochMs - day * DAY_MS) | 0;
  const hours = (ms / 3_600_000) | 0;
  const minutes = ((ms / 60_000) | 0) % 60;
  const seconds = ((ms / 1000) | 0) % 60;
  // In one piece: a string that is joined from several has to be copied before a pattern can be run on it.
  // biome-ignore format: a line for each part
  return String.fromCharCode(
    date.charCodeAt(0), date.charCodeAt(1), date.charCodeAt(2), date.charCodeAt(3), 0x2d,
    date.charCodeAt(5), date.charCodeAt(6), 0x2d,
    date.charCodeAt(8), date.charCodeAt(9), 0x54,
    digit(hours / 10), digit(hours), 0x3a,
    digit(minutes / 10), digit(minutes), 0x3a,
    digit(seconds / 10), digit(seconds), 0x2e,
    digit(ms / 100), digit(ms / 10), digit(ms), 0x5a,
  );
}

const RFC_3339 = /^\d{4}-\d\d-\d\d[Tt]([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?([Zz]|[+-]([01]\d|2[0-3]):[0-5]\d)$/;

export function isRfc3339(text: string): boolean {
  if (!RFC_3339.test(text)) return false;
  const pair = (at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
  const month = pair(5);
  const day = pair(8);
  if (day < 1 || day > (DAYS_IN_MONTH[month] ?? 0)) return false;
  const year = pair(0) * 100 + pair(2);
  return month !== 2 || day !== 29 || (year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0));
}

const TIME_PARTS = /(\d\d):(\d\d):(\d\d)(?:\.(\d{1,3})\d*)?(?:z|([+-])(\d\d):?(\d\d)?)$/i;

/** The Date of a valid `date-time`, with the forms that `new Date` rejects: a leap second, an offset in hours. */
export function parseDateTime(text: string): Date {
  const date = new Date(text);
  if (text[10] === 'T' && !Number.isNaN(date.getTime())) return date;
  const [, hours, minutes, seconds, fraction = '', sign, zoneHours = 0, zoneMinutes = 0] = TIME_PARTS.exec(text) ?? [];
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const time = ((Number(hours) * 60 + Number(minutes) - offset) * 60 + Number(seconds)) * 1000;
  return new Date(Date.parse(text.slice(0, 10)) + time + Number(fraction.padEnd(3, '0')));
}
