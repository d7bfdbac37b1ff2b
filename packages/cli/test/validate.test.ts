import { afterAll, describe, expect, it } from 'vitest';
import { Scratch } from '../../schema/test/support/scratch.js';
import { savedForms, storedOrder, tidings, writeFiles } from './support/project.js';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const cwd = scratch.folder({
  ...storedOrder('1.0', { amount: { type: 'number', multipleOf: 0.01 } }),
  ...storedOrder('1.1', { note: { type: 'string' } }),
  ...storedOrder('2.0', { total: { type: 'integer' } }, ['total']),
});
const orderId = '0194d2a6-5c1e-7b3a-9f10-2f6c8e4d7a01';
const event = (data = {}, attributes = {}) => ({
  specversion: '1.0',
  id: 'é',
  source: '/',
  type: 'order.placed',
  dataversion: '1.0',
  data: { orderId, ...data },
  ...attributes,
});
const lines = (...events) => events.map((each) => (typeof each === 'string' ? each : JSON.stringify(each))).join('\n');
const validate = (stdin, flags = '') => tidings(cwd, `validate - ${flags}`, { stdin });
const validateFile = (name, content) =>
  tidings(writeFiles(cwd, { [name]: content }), ['validate', name, '--against', 'contracts']);

describe('tidings validate', () => {
  it('passes one event, a batch and JSON Lines, ignoring undeclared fields', async () => {
    const good = event({ amount: 143.48, undeclared: 1 });
    for (const text of [JSON.stringify(good, null, 2), JSON.stringify([good, good]), lines(good, '', good)]) {
      expect(await validate(text)).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/^Checked \d events?: all valid.\n$/),
      });
    }
  });

  it('reports every fault with its line, goes on after a broken one, and shows no value', async () => {
    const text = lines(
      event(),
      event({ orderId: 'hunter2', amount: 143.485 }),
      '',
      '{"id": hunter2',
      '{}',
      event({}, { type: 'order.place' }),
      event({}, { data: undefined }),
      event(),
    );
    const { status, stdout } = await validate(text);
    expect(status).toBe(1);
    expect(stdout.split('\n')).toEqual([
      'stdin, line 2 (order.placed 1.0): data.orderId must be a valid uuid',
      'stdin, line 2 (order.placed 1.0): data.amount must be a multiple of 0.01',
      'stdin, line 4: it is not valid JSON: unexpected character',
      ...['specversion', 'id', 'source', 'type'].map((name) => `stdin, line 5: ${name} is required`),
      'stdin, line 6 (order.place): type has no stored contract; did you mean order.placed?',
      'stdin, line 7 (order.placed 1.0): data is required',
      'Checked 7 events: 5 invalid.',
      '',
    ]);
  });

  it('gives the index in a batch, and JSON Lines for programs', async () => {
    const batch = JSON.stringify([event(), event({ orderId: 1 })]);
    expect((await validate(batch)).stdout).toMatch(/^stdin, line 1, index 1 /);
    expect(JSON.parse((await validate(batch, '--format json')).stdout)).toEqual({
      file: 'stdin',
      line: 1,
      index: 1,
      type: 'order.placed',
      version: '1.0',
      issues: [{ path: 'data.orderId', message: 'must be a string' }],
    });
  });

  it.each([
    ['1', '(order.placed 1.0): data.amount'],
    ['1.7', '(order.placed 1.1): data.note'],
    [undefined, '(order.placed 1.1): data.note'],
    ['2.0', '(order.placed 2.0): data.total'],
    ['3.0', 'dataversion has major 3, but the stored versions are 1.0, 1.1, 2.0'],
    ['one', 'dataversion must be MAJOR'],
  ])('judges dataversion %s by that version, else by the newest of its major', async (dataversion, expected) => {
    expect((await validate(lines(event({ amount: 'x', note: 1 }, { dataversion })))).stdout).toContain(expected);
  });

  it.each(savedForms(`${lines(event(), '', event({ amount: 'x' }))}\n`))('reads a file with %s', async (_, bytes) => {
    expect((await validateFile('events.jsonl', bytes)).stdout).toMatch(
      /^events.jsonl, line 3 .*amount.*\nChecked 2 events: 1 invalid/,
    );
  });

  it('reads YAML, and names what YAML would change', async () => {
    const yaml = (version, amount) =>
      `specversion: "1.0"\nid: a\nsource: /\ntype: order.placed\ndataversion: ${version}\ndata: { orderId: ${orderId}, amount: ${amount} }\n`;
    const { stdout } = await validateFile(
      'events.yaml',
      [yaml('"1.0"', 1), yaml('1.10', 1), yaml('"1.0"', '.nan')].join('---\n'),
    );
    expect(stdout).toMatch(
      /^events.yaml, index 1: dataversion .* quotes\nevents.yaml, index 2: .*\.nan.*\nChecked 3 events: 2 invalid/,
    );
    expect((await validate(`# an event\n---\n${yaml('"1.0"', 1)}`)).stdout).toBe('Checked 1 event: all valid.\n');
  });

  it('names the line of a legacy code page, and of a syntax error inside an event', async () => {
    expect((await validate(Buffer.from(lines('', event()), 'latin1'))).stdout).toMatch(/line 2: it is not UTF-8/);
    expect((await validate('\n{\n  "id": "a",\n}')).stdout).toMatch(
      /line 2: it is not valid JSON at line 4: JSON allows no comma/,
    );
  });

  it('does not pass input that is empty or missing', async () => {
    expect(await validate('\n')).toMatchObject({ status: 2, stderr: 'error: there is no event in stdin\n' });
    expect(await tidings(cwd, 'validate absent.json')).toMatchObject({
      status: 2,
      stderr: 'error: no file matches absent.json\n',
    });
  });
});
