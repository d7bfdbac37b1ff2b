import { expect, it, vi } from 'vitest';

it('prints one CloudEvent', async () => {
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((_, done) => done());
  await import('../src/main.js');
  const lines = write.mock.calls.map(([line]) => JSON.parse(line));
  write.mockRestore();
  expect(lines).toMatchObject([{ specversion: '1.0', type: 'order.placed', data: { amount: 42.5 } }]);
});
