import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareSchemas } from '../src/compare/compare-schemas.js';
import { findText, matches } from '../src/compare/patterns.js';
import { SchemaGenerator } from './support/compare-generators.js';
import { readerOn, writerOn } from './support/compare-oracle.js';

const seed = Number(process.env.SOUNDNESS_SEED ?? 1);
const numRuns = Number(process.env.SOUNDNESS_RUNS ?? 800);

test('no payload that a writer can send is rejected by a reader that was called compatible', {
  timeout: 600_000,
}, () => {
  const seen = { compatible: 0, oneWay: 0, payloads: 0, breaking: 0, shown: 0 };
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(fc.integer())), (pairSeed) => {
      const generator = new SchemaGenerator(pairSeed);
      const [before, after] = generator.pair();
      const { backward, forward, changes } = compareSchemas(before, after);
      const [old, current] = [readerOn(before), readerOn(after)];
      const directions = [
        [backward, 'new-readers', before, old, current],
        [forward, 'old-readers', after, current, old],
      ] as const;
      for (const [isCompatible, side, schema, isValid, accepts] of directions) {
        const told = (payload) => JSON.stringify({ side, before, after, payload });
        const breaks = changes.filter((change) => change.breaks === side);
        const examples = breaks.filter((change) => 'example' in change).map(({ example }) => example);
        expect(breaks.length === 0).toBe(isCompatible);
        for (const example of examples) expect(isValid(example) && !accepts(example), told(example)).toBe(true);
        if (!isCompatible) {
          seen.breaking++;
          if (examples.length > 0) seen.shown++;
          continue;
        }
        const payloads = Array.from({ length: 120 }, (_, index) =>
          generator.payload([before, after][index % 6] ?? schema, schema),
        )
          .filter(isValid)
          .filter(writerOn(schema));
        for (const payload of payloads) if (!accepts(payload)) expect.fail(told(payload));
        seen.payloads += payloads.length;
        if (payloads.length > 0) seen.compatible++;
        if (payloads.length > 0 && backward !== forward) seen.oneWay++;
      }
    }),
    { seed, numRuns },
  );
  // Calling everything breaking would be sound too. One-way verdicts are those where the edit surely mattered.
  expect(seen.compatible).toBeGreaterThan(numRuns * 0.7);
  expect(seen.oneWay).toBeGreaterThan(numRuns * 0.2);
  expect(seen.payloads).toBeGreaterThan(numRuns * 40);
  expect(seen.shown / seen.breaking).toBeGreaterThan(0.75);
});

const { pattern } = fc.letrec((tie) => ({
  atom: fc.constantFrom('a', 'b', '.', '\\d', '\\s', '[^a]', '[a-c]', '\\W', '😀', '^', '$', '\\b', '(?=a)', '(?!b)'),
  pattern: fc.oneof(
    { maxDepth: 4 },
    tie('atom'),
    fc.tuple(tie('pattern'), fc.constantFrom('', '', '|'), tie('pattern')).map((parts) => parts.join('')),
    fc
      .tuple(tie('pattern'), fc.constantFrom('*', '+', '?', '{2}', '{1,2}'))
      .map(([body, count]) => `(${body})${count}`),
    tie('pattern').map((body) => `^(?:${body})$`),
  ),
}));
const texts = fc.array(fc.string({ unit: fc.constantFrom(...'abc1 \n😀'), maxLength: 4 }), {
  minLength: 40,
  maxLength: 40,
});

test('patterns match as regular expressions do, and "no string fits" is never said where one does', () => {
  let proofs = 0;
  fc.assert(
    fc.property(pattern, pattern, texts, fc.nat(2), (wanted, unwanted, samples, minLength) => {
      const { none } = findText({ matching: [wanted], avoiding: [unwanted], minLength, maxLength: 3 });
      if (none) proofs++;
      for (const text of samples) {
        const [isWanted, isUnwanted] = [wanted, unwanted].map((one) => new RegExp(one, 'u').test(text));
        const { length } = [...text];
        if (!/\(\?[=!]|\\b/.test(wanted)) expect(matches(wanted, text)).toBe(isWanted);
        if (isWanted && !isUnwanted && length >= minLength && length <= 3) expect(none).toBe(false);
      }
    }),
    { seed, numRuns: 600 },
  );
  expect(proofs).toBeGreaterThan(100);
});
