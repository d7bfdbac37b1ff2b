import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { readDocument } from '../src/read/read-document.js';
import { Scratch, savedForms } from './support/scratch.js';

const scratch = new Scratch();
afterAll(() => scratch.remove());
const read = (name, content) => readDocument(join(scratch.folder({ [name]: content }), name));
const value = { description: 'Größe 😀', required: ['a'] };
const yaml = '\n# a comment\ndescription: Größe 😀\n\nrequired:\n  - a\n';

describe('a document', () => {
  it.each(savedForms(`\n${JSON.stringify(value, null, 2)}\n\n`))('is read as JSON with %s', (_, bytes) => {
    expect(read('a.json', bytes)).toEqual(value);
  });

  it.each(savedForms(yaml))('is read as YAML with %s', (_, bytes) => {
    expect(read('a.yaml', bytes)).toEqual(value);
  });

  it('is read by its content, whatever its name says', () => {
    expect(read('a.json', yaml)).toEqual(value);
    expect(read('a.yml', JSON.stringify(value))).toEqual(value);
  });

  it('may use an anchor many times, and merge keys', () => {
    const uses = Array.from({ length: 500 }, (_, index) => `p${index}: { <<: *text, minLength: 1 }`).join('\n');
    expect(read('a.yaml', `base: &text { type: string }\n${uses}`).p499).toEqual({ type: 'string', minLength: 1 });
  });

  it('keeps __proto__ as plain data', () => {
    for (const parsed of [read('a.yaml', '__proto__: { x: 1 }'), read('a.json', '{"__proto__":{"x":1}}')]) {
      expect(Object.keys(parsed)).toEqual(['__proto__']);
      expect(parsed.x).toBeUndefined();
    }
  });
});

describe('an unreadable document', () => {
  const bomb = Array.from({ length: 12 }, (_, n) => `a${n}: &a${n} [${Array(9).fill(n ? `*a${n - 1}` : 'x')}]`);
  const merges = Array.from({ length: 30 }, (_, n) => `a${n}: &a${n} {${n ? `<<: [*a${n - 1}, *a${n - 1}]` : 'x: 1'}}`);

  it.each([
    ['a legacy code page', 'a.json', Buffer.from('{\n"a": "Größe"}', 'latin1'), /line 2 is not UTF-8.*save/],
    ['UTF-32', 'a.json', Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /UTF-32/],
    ['gzip', 'a.json', gzipSync('{}'), /gzip/],
    ['nothing', 'a.json', ' \n', /is empty/],
    ['a trailing comma', 'a.json', '{\n"a": 1,\n}', /line 3, column 1: JSON allows no comma/],
    ['a comment', 'a.json', '{\n  // why\n"a": 1}', /line 2, column 3: JSON has no comments/],
    ['curly quotes', 'a.json', '{"a": “b”}', /column 7: JSON takes straight double quotes/],
    ['a cut', 'a.json', '{"a": [1, "b', /ends too early/],
    ['a merge conflict', 'a.json', '{\n<<<<<<< HEAD\n}', /line 2.*merge conflict/],
    ['a Markdown fence', 'a.json', '```json\n{ "a": 1 }\n```', /line 1: .*Markdown code fence/],
    ['a no-break space', 'a.yaml', 'a: 1\nb:\u00a0x\nc: 1', /line 2: .*no-break space/],
    ['a repeated YAML key', 'a.yaml', 'a: 1\na: 2', /YAML at line 2: Map keys must be unique/],
    ['two YAML documents', 'a.yaml', 'a: 1\n---\na: 2', /2 YAML documents/],
    ['an alias bomb', 'a.yaml', bomb.join('\n'), /aliases expand more than 10,000 times/],
    ['a bomb of merge keys', 'a.yaml', merges.join('\n'), /aliases expand more than 10,000 times/],
    ['an alias inside itself', 'a.yaml', 'a: &a { b: *a }', /limit of 256 levels/],
    ['deep JSON', 'a.json', '['.repeat(50_000) + ']'.repeat(50_000), /limit of 256 levels/],
    ['deep YAML', 'a.yaml', `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, /limit of 256 levels/],
    ['too many values', 'a.json', `[${'0,'.repeat(1_000_000)}0]`, /limit of 1,000,000 values/],
    ['too many bytes', 'a.json', Buffer.alloc(17 * 2 ** 20, ' '), /limit of 16 MiB/],
  ])('is refused with its name and the cause: %s', (_, name, content, cause) => {
    const folder = scratch.folder({ [name]: content });
    expect(() => readDocument(join(folder, name))).toThrow(new RegExp(`${name}: .*${cause.source}`));
  });

  it('is never quoted in the error', () => {
    expect(() => read('a.json', '{"password": hunter2}')).toThrow(/^(?!.*hunter).*column 14/);
  });
});
