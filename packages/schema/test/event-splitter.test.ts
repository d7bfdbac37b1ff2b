import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EventSplitter } from '../src/validate/event-splitter.js';

function split(text, chunkSize = 7) {
  const splitter = new EventSplitter();
  const bytes = Buffer.from(text);
  const found = [];
  for (let at = 0; at < bytes.length; at += chunkSize) found.push(...splitter.push(bytes.subarray(at, at + chunkSize)));
  return [...found, ...splitter.end()].map(({ bytes, ...rest }) => ({ ...rest, text: bytes?.toString().trim() }));
}

it('gives back every event, in any layout and wherever the chunks are cut', () => {
  const layouts = [
    (events) => events.map((event) => JSON.stringify(event)).join('\n'),
    (events) => events.map((event) => `\uFEFF${JSON.stringify(event)}`).join('\r\n\r\n'),
    (events) => events.map((event) => JSON.stringify(event, null, 2)).join(''),
    (events) => events.map((event) => JSON.stringify(event, null, 1).replace(/^ +/gm, '')).join('\n'),
    (events) => JSON.stringify(events),
    (events) => JSON.stringify(events, null, '\t'),
    (events) => events.map((event) => JSON.stringify([event])).join('\n'),
  ];
  const tricky = fc.string({ unit: fc.constantFrom(...'{}[]",\\\né😀') });
  const event = fc.record({ id: tricky, data: fc.jsonValue({ maxDepth: 3 }) });
  fc.assert(
    fc.property(fc.array(event), fc.constantFrom(...layouts), fc.integer({ min: 1, max: 40 }), (events, lay, size) => {
      const parsed = split(lay(events), size).map(({ text }) => JSON.parse(text));
      expect(JSON.stringify(parsed)).toBe(JSON.stringify(events));
    }),
    { seed: 4, numRuns: 400 },
  );
});

it('loses only the broken line of JSON Lines, wherever it was cut', () => {
  const whole = '{"a":"x\\"y","b":[1,{"c":2}]}';
  for (let length = 2; length < whole.length; length++) {
    const cut = whole.slice(0, length);
    expect(split(`${whole}\n${cut}\n${whole}\n`)).toEqual([
      { line: 1, text: whole },
      { line: 2, text: cut },
      { line: 3, text: whole },
    ]);
  }
});

it('gives the line and the index of each entry of a batch, objects or not', () => {
  expect(split('[\r\n {"a":1},\r\n "x,]", 7\r\n]')).toEqual([
    { line: 2, index: 0, text: '{"a":1}' },
    { line: 3, index: 1, text: '"x,]"' },
    { line: 3, index: 2, text: '7' },
  ]);
});

it.each([
  ['[{},{}', /no closing/],
  ['[{},]', /comma too many/],
  ['[{} {}]', /lacks a comma/],
])('reports the broken batch %s', (text, problem) => {
  expect(split(text).flatMap((found) => found.problem ?? [])).toEqual([expect.stringMatching(problem)]);
});

it('drops an event past the size limit, and goes on', () => {
  expect(split(`{"a":"${'x'.repeat(17 * 2 ** 20)}"}\n{}`, 65_536)).toEqual([
    { line: 1, problem: 'is larger than the limit of 16 MiB' },
    { line: 2, text: '{}' },
  ]);
});
