import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { spend } from './work-limit.js';

// Written here because the automata libraries at hand do not model a pattern that may match anywhere in a string.

const MAX_STATES = 4_000;

export interface State {
  readonly id: number;
  readonly next: State[];
  /** Reads one character. A state without it is passed at no cost, where its anchor holds. */
  readonly reads?: RegExp;
  readonly anchor?: 'start' | 'end';
}

/** A nondeterministic automaton that accepts at least the strings in which a pattern finds a match. */
export interface Automaton {
  readonly start: State;
  readonly accept: State;
  /** False where it accepts more: lookarounds and backreferences are let through. */
  readonly exact: boolean;
  /** A match can begin only at the start of the string. */
  readonly anchored: boolean;
  readonly characterSets: readonly RegExp[];
  /** The code points at which one of the sets starts or ends. Unknown for a Unicode property. */
  readonly boundaries: readonly number[] | undefined;
}

const ANY_CHARACTER = /^.$/su;

/** Gives undefined for a pattern that does not parse, or is too large. */
export function buildAutomaton(pattern: string): Automaton | undefined {
  let size = 0;
  let exact = true;
  let hasProperty = false;
  const sets = new Map<string, RegExp>();
  const boundaries: number[] = [];

  function state(next: State[], rest?: Pick<State, 'reads' | 'anchor'>): State {
    if (++size > MAX_STATES) throw new RangeError('The pattern is too large');
    return { id: size, next, ...rest };
  }

  function skipAnything(next: State): State {
    const loop = state([next]);
    loop.next.push(state([loop], { reads: ANY_CHARACTER }));
    return loop;
  }

  function noteBoundaries(node: AST.Node): void {
    if (node.type === 'Character') boundaries.push(node.value, node.value + 1);
    else if (node.type === 'CharacterClassRange') boundaries.push(node.min.value, node.max.value + 1);
    else if (node.type === 'CharacterClass') node.elements.forEach(noteBoundaries);
    else if (node.type === 'CharacterSet' && node.kind === 'property') hasProperty = true;
  }

  function either(alternatives: AST.Alternative[], next: State): State {
    return state(alternatives.map(({ elements }) => elements.reduceRight((rest, node) => element(node, rest), next)));
  }

  function repeat({ min, max, element: body }: AST.Quantifier, next: State): State {
    let first = state([next]);
    if (max === Number.POSITIVE_INFINITY) first.next.push(element(body, first));
    else for (let count = min; count < max; count++) first = state([next, element(body, first)]);
    for (let count = 0; count < min; count++) first = element(body, first);
    return first;
  }

  function element(node: AST.Element, next: State): State {
    switch (node.type) {
      case 'Group':
      case 'CapturingGroup':
        return either(node.alternatives, next);
      case 'Quantifier':
        return repeat(node, next);
      case 'Backreference':
        exact = false;
        return skipAnything(next);
      case 'Assertion':
        if (node.kind === 'start' || node.kind === 'end') return state([next], { anchor: node.kind });
        exact = false;
        return state([next]);
      default:
        if (!sets.has(node.raw)) {
          sets.set(node.raw, new RegExp(`^(?:${node.raw})$`, 'u'));
          noteBoundaries(node);
        }
        return state([next], { reads: sets.get(node.raw) });
    }
  }

  try {
    const parser = new RegExpParser({ ecmaVersion: 2024 });
    const { alternatives } = parser.parsePattern(pattern, 0, pattern.length, { unicode: true });
    const accept = state([]);
    const start = skipAnything(either(alternatives, skipAnything(accept)));
    const anchored = alternatives.every(({ elements }) => elements[0]?.raw === '^');
    const characterSets = [...sets.values()];
    return { start, accept, exact, anchored, characterSets, boundaries: hasProperty ? undefined : boundaries };
  } catch {
    return undefined;
  }
}

function reachable(from: readonly State[], atStart: boolean, atEnd: boolean): Set<State> {
  const found = new Set(from);
  for (const { reads, anchor, next } of found) {
    if (reads || (anchor === 'start' && !atStart) || (anchor === 'end' && !atEnd)) continue;
    for (const state of next) found.add(state);
  }
  spend(1 + (found.size >> 3));
  return found;
}

/** The states after one more character. */
export function advance(states: readonly State[], character: string, atStart: boolean): State[] {
  const after = new Set<State>();
  for (const { reads, next } of reachable(states, atStart, false)) {
    if (reads?.test(character)) for (const state of next) after.add(state);
  }
  return [...after];
}

/** Whether a string may end in these states. */
export function mayEnd({ accept }: Automaton, states: readonly State[], atStart: boolean): boolean {
  return reachable(states, atStart, true).has(accept);
}
