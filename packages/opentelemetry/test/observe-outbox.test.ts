import { observeOutbox } from '@tidings/opentelemetry';
import { expect, it, vi } from 'vitest';
import { startSdk } from './support/sdk.js';

const STATS = { backlog: 5, oldestAgeMs: 1500, parked: 1, retrying: 2, scheduled: 3 };

it('reports each outbox with one query for all gauges, until it is stopped', async () => {
  const { providers, metrics } = startSdk();
  const stats = vi.fn(async () => STATS);
  const stop = observeOutbox({ stats }, { name: 'orders', meterProvider: providers.meterProvider });
  const values = Object.entries(await metrics()).map(([name, { dataPoints }]) => [name, dataPoints[0].value]);
  expect(Object.fromEntries(values)).toEqual({
    'tidings.outbox.backlog': 5,
    'tidings.outbox.age': 1.5,
    'tidings.outbox.parked': 1,
    'tidings.outbox.retrying': 2,
    'tidings.outbox.scheduled': 3,
  });
  stop();
  await metrics();
  expect(stats).toHaveBeenCalledTimes(1);
});

it('reports no backlog of zero for a database that is down, and still reports the others', async () => {
  const { providers, metrics } = startSdk();
  const { meterProvider } = providers;
  observeOutbox({ stats: () => Promise.reject(new Error('down')) }, { name: 'down', meterProvider });
  observeOutbox({ stats: async () => STATS }, { name: 'up', meterProvider });
  const { dataPoints } = (await metrics())['tidings.outbox.backlog'];
  expect(dataPoints).toMatchObject([{ value: 5, attributes: { 'tidings.outbox.name': 'up' } }]);
});

it('refuses what is no outbox', () => {
  expect(() => observeOutbox({})).toThrow("must be an outbox's store or relay");
});
