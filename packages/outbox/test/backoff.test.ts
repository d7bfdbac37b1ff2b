import { expect, it } from 'vitest';
import { Breaker } from '../src/relay/breaker.js';
import { Window } from '../src/relay/window.js';

it('lengthens the pause for each first attempt that fails, but not for retries or sends that left together', () => {
  const breaker = new Breaker({ minDelayMs: 60_000, maxDelayMs: 600_000 });
  expect(breaker.admit()).toBe(0);
  for (let send = 0; send < 10; send++) breaker.failed(false, 0);
  for (let send = 0; send < 10; send++) breaker.failed(true, breaker.level);
  expect(breaker.level).toBe(1);
  breaker.failed(false, 1);
  expect(breaker.level).toBe(2);
  expect(breaker.admit()).toBeLessThanOrEqual(5000);
  breaker.answered();
  expect(breaker.admit()).toBe(0);
});

it('gives a new event its turn ahead of a crowd of retries', () => {
  const window = new Window();
  for (const [seq, key] of ['a', 'b', 'c', 'new', 'newer'].entries()) {
    window.admit({ seq, key, slot: 0, event: '{}', held: seq < 3, attempts: 0, error: null });
  }
  const turns = [];
  while (window.hasReady) turns.push(window.nextLine().key);
  expect(turns).toEqual(['a', 'new', 'b', 'newer', 'c']);
});
