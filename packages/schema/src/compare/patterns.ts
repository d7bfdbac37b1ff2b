import { type Automaton, advance, buildAutomaton, mayEnd, type State } from './pattern-automaton.js';
import { remember } from './remember.js';
import { interruptibly, spend } from './work-limit.js';

const MAX_SEARCHED = 5_000;
const MAX_PLAIN_LENGTH = 100_000;

// In the order in which examples should prefer them.
const READABLE = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ1234567890-_.éÉж中😀'];
// With the rest of ASCII, these are where the sets `.`, `\d`, `\s` and `\w` start and end.
const SPACES = [0xa0, 0x1680, 0x2000, 0x200a, 0x2028, 0x2029, 0x202f, 0x205f, 0x3000, 0xfeff];
const BUILT_IN_BOUNDARIES = [
  ...Array.from({ length: 129 }, (_, index) => (index + 32) % 129),
  ...SPACES.flatMap((point) => [point, point + 1]),
];

const automatonOf = remember(500, buildAutomaton);

/** Whether the pattern finds a match in the text. Undefined where it is no regular expression. */
export function matches(pattern: string, text: string): boolean | undefined {
  const automaton = automatonOf(pattern);
  if (automaton?.exact) {
    const states = [...text].reduce(
      (from, character, index) => advance(from, character, index === 0),
      [automaton.start],
    );
    return mayEnd(automaton, states, text === '');
  }
  return isPattern(pattern) ? interruptibly(() => new RegExp(pattern, 'u').test(text)) : undefined;
}

export function isPattern(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, 'u'));
  } catch {
    return false;
  }
}

/** The pattern that matches this text alone. */
export function literal(text: string): string {
  return `^${text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}$`;
}

export interface TextQuery {
  readonly matching: readonly string[];
  readonly avoiding: readonly string[];
  readonly minLength: number;
  readonly maxLength: number;
}

/** `none` is a proof that no string fits. A `text` is a candidate, since an automaton may accept too much. */
export type TextSearch = { readonly none: boolean; readonly text?: string };

/** Looks for the shortest string that matches some patterns and avoids others. */
export function findText(query: TextQuery): TextSearch {
  const { matching, avoiding, minLength, maxLength } = query;
  if (minLength > maxLength || avoiding.some((pattern) => matching.includes(pattern))) return { none: true };
  if (matching.length + avoiding.length === 0) {
    return { none: false, text: minLength > MAX_PLAIN_LENGTH ? undefined : 'a'.repeat(minLength) };
  }
  // Leaving a pattern out only widens the search, so that finding nothing remains a proof.
  const wanted = matching.flatMap((pattern) => automatonOf(pattern) ?? []);
  const unwanted = avoiding.flatMap((pattern) => automatonOf(pattern) ?? []).filter(({ exact }) => exact);
  return search(wanted, unwanted, query);
}

/** Walks all the automata at once, breadth first. */
function search(wanted: Automaton[], unwanted: Automaton[], { minLength, maxLength }: TextQuery): TextSearch {
  const automata = [...wanted, ...unwanted];
  const alphabet = alphabetOf(automata);
  const seen = new Set<string>();
  const queue = [{ text: '', length: 0, states: automata.map(({ start }): State[] => [start]) }];
  for (const { text, length, states } of queue) {
    const fits = (automaton: Automaton, index: number): boolean =>
      mayEnd(automaton, states[index] ?? [], length === 0) === index < wanted.length;
    if (length >= minLength && automata.every(fits)) return { none: false, text };
    if (length >= maxLength) continue;
    if (queue.length > MAX_SEARCHED) return { none: false };
    for (const character of alphabet) {
      const after = states.map((from) => advance(from, character, length === 0));
      // Every automaton keeps one state for a match that starts later. Alone, it leads nowhere past a `^`.
      if (wanted.some((automaton, index) => isStuck(automaton, after[index] ?? []))) continue;
      const key = `${Math.min(length + 1, minLength)} ${after.map((set) => set.map(({ id }) => id).sort()).join(' ')}`;
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push({ text: text + character, length: length + 1, states: after });
    }
  }
  return { none: automata.every(({ boundaries }) => boundaries) };
}

function isStuck({ start, anchored }: Automaton, states: State[]): boolean {
  return anchored && states.every((state) => state === start);
}

/** One character from each class of characters that the automata treat alike. */
function alphabetOf(automata: Automaton[]): string[] {
  const sets = automata.flatMap(({ characterSets }) => characterSets);
  const points = new Set([...BUILT_IN_BOUNDARIES, ...automata.flatMap(({ boundaries }) => boundaries ?? [])]);
  points.delete(0x110000);
  spend((points.size * sets.length) >> 3);
  const classes = new Map<string, string>();
  for (const character of [...READABLE, ...[...points].map((point) => String.fromCodePoint(point))]) {
    const signature = sets.map((set) => (set.test(character) ? 1 : 0)).join('');
    if (!classes.has(signature)) classes.set(signature, character);
  }
  return [...classes.values()];
}
