/** A day covers any daily quota, and keeps one absurd answer from silencing the channel for good. */
const LONGEST_PAUSE_MS = 24 * 60 * 60 * 1000;

/**
 * The pause that a `Retry-After` header asks for, in milliseconds; undefined where it is absent or unreadable. A date
 * counts from the response's own `Date` header, so that the two clocks need not agree.
 */
export function retryAfterMs(retryAfter: string | undefined, responseDate: string | undefined): number | undefined {
  const text = retryAfter?.trim() ?? '';
  const pause = /^\d+(\.\d+)?$/.test(text)
    ? Number(text) * 1000
    : parseHttpDate(text) - (parseHttpDate(responseDate ?? '') || Date.now());
  return Number.isNaN(pause) ? undefined : Math.min(Math.max(pause, 0), LONGEST_PAUSE_MS);
}

function parseHttpDate(text: string): number {
  // Date.parse takes nearly anything, "-5" too, and reads the asctime form, which names no zone, as local time.
  if (!/^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)/.test(text)) return Number.NaN;
  return Date.parse(text.endsWith('GMT') ? text : `${text} GMT`);
}
