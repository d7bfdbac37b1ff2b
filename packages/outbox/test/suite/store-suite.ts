import { describe } from 'vitest';
import type { Open } from './outbox.js';
import { parking } from './parking.js';
import { receiving } from './receiving.js';
import { relaying } from './relaying.js';
import { writing } from './writing.js';

/** What every store must do. */
export function storeSuite(open: Open) {
  describe('writing', () => writing(open));
  describe('relaying', () => relaying(open));
  describe('parking', () => parking(open));
  describe('the inbox', () => receiving(open));
}
