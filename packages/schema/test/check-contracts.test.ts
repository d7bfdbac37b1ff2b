import { describe, expect, it } from 'vitest';
import { checkContracts } from '../src/check/check-contracts.js';

const text = { type: 'string' };
const order = (version, properties = {}, rest = {}) => ({
  type: 'order.placed',
  version,
  file: `/contracts/order.placed/${version}.json`,
  ...rest,
  schema: { type: 'object', required: ['id'], properties: { id: text, ...properties }, ...rest.schema },
});
const findings = (declared, stored, mode = 'full') => checkContracts(declared, stored, mode).findings;

describe('within a major', () => {
  it('an optional field may be added or removed in a new minor', () => {
    expect(findings([order('1.1', { note: text })], [order('1.0')])).toEqual([]);
    expect(findings([order('1.2')], [order('1.0'), order('1.1', { note: text })])).toEqual([]);
  });

  it('a field that comes back with another type breaks against the version that had it', () => {
    const found = findings([order('1.2', { note: { type: 'integer' } })], [order('1.0', { note: text }), order('1.1')]);
    expect(found.map(({ kind, against, path, breaks }) => [kind, against, path, breaks]).sort()).toEqual([
      ['incompatible', '1.0', 'note', 'new-readers'],
      ['incompatible', '1.0', 'note', 'old-readers'],
    ]);
  });

  it('a new enum value breaks old readers, which only backward mode allows', () => {
    const [before, after] = [order('1.9', { s: { enum: ['a'] } }), order('1.10', { s: { enum: ['a', 'b'] } })];
    const expected = [{ path: 's', breaks: 'old-readers', against: '1.9', example: { s: 'b' } }];
    expect(findings([after], [before])).toMatchObject(expected);
    expect(findings([after], [before], 'forward')).toMatchObject(expected);
    expect(findings([after], [before], 'backward')).toEqual([]);
  });

  it('a tighter limit breaks new readers, which only forward mode allows', () => {
    const [before, after] = [
      order('1.0', { n: { type: 'number' } }),
      order('1.1', { n: { type: 'number', maximum: 5 } }),
    ];
    expect(findings([after], [before], 'backward')).toMatchObject([{ path: 'n', breaks: 'new-readers' }]);
    expect(findings([after], [before], 'forward')).toEqual([]);
  });

  it('two versions that are not stored yet are held against each other, once', () => {
    const result = checkContracts(
      [order('1.1', { s: { enum: [1, 2] } }), order('1.0', { s: { enum: [1] } })],
      [],
      'full',
    );
    expect(result.findings).toMatchObject([{ version: '1.1', against: '1.0' }]);
    expect(result.unstored.map(({ version }) => version)).toEqual(['1.0', '1.1']);
  });

  it('a patch to an old minor is held against later stored ones, as the earlier side', () => {
    const patch = order('1.0.1', { s: { enum: [1] } }, { file: '/src/order.ts' });
    expect(findings([patch], [order('1.1', { s: { enum: [1, 2] } })])).toMatchObject([
      { version: '1.1', against: '1.0.1', breaks: 'old-readers', file: '/src/order.ts' },
    ]);
  });

  it('the ordering key may be gained, but not changed or lost', () => {
    const keyed = order('1.1', {}, { key: 'id' });
    expect(findings([keyed], [order('1.0')])).toEqual([]);
    expect(findings([order('1.2')], [keyed])).toMatchObject([
      { path: 'id', description: 'is no longer the ordering key' },
    ]);
  });

  it('major 0 promises nothing', () => {
    expect(findings([order('0.2', { id: { type: 'integer' } })], [order('0.1')])).toEqual([]);
  });
});

describe('under a stored version', () => {
  it('a safe change asks for a new minor, and a breaking one for a new major', () => {
    expect(findings([order('1', { note: text })], [order('1.0')])).toMatchObject([
      { kind: 'unversioned', path: 'note', breaks: 'nobody', advice: expect.stringContaining('version 1.1') },
    ]);
    expect(findings([order('1.0', { id: { ...text, minLength: 2 } })], [order('1.0')], 'forward')).toMatchObject([
      { kind: 'unversioned', path: 'id', advice: expect.stringContaining('version 2.0') },
    ]);
  });

  it('a new ordering key is a change', () => {
    expect(findings([order('1.0', {}, { key: 'id' })], [order('1.0')])).toMatchObject([{ kind: 'unversioned' }]);
  });

  it('descriptions, deprecations, key order and the names of definitions may change', () => {
    const stored = order('1.0', { a: text, b: { $ref: '#/$defs/Old' } }, { schema: { $defs: { Old: text } } });
    const declared = order(
      '1.0',
      { b: { $ref: '#/$defs/New' }, a: { description: 'A', deprecated: true, ...text } },
      { schema: { $defs: { New: text } } },
    );
    expect(checkContracts([declared], [stored], 'full')).toEqual({ findings: [], unstored: [] });
  });
});

describe('across majors', () => {
  const second = order('2.0', { id: { type: 'integer' } });

  it('a new major passes, beside the old one or in its place', () => {
    expect(findings([order('1.0'), second], [order('1.0')])).toEqual([]);
    expect(findings([second], [order('1.0')])).toEqual([]);
    expect(findings([{ ...second, type: 'order.placed.v2' }], [order('1.0')])).toEqual([]);
  });

  it('a removed event is a finding, and so is a renamed one', () => {
    const advice = expect.stringContaining('delete the folder');
    const expected = [{ kind: 'removed', type: 'order.placed', version: '1.1', advice }];
    for (const type of ['order.created', 'order.placed.v1']) {
      expect(findings([order('1.1', {}, { type })], [order('1.0'), order('1.1')])).toMatchObject(expected);
    }
  });

  it('going back to an earlier major removes the later one', () => {
    expect(findings([order('1.0')], [order('1.0'), second])).toMatchObject([{ kind: 'removed', version: '2.0' }]);
  });
});
