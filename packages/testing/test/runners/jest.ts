import '../support/jest-set-up.js';
import { expect, it, jest } from '@jest/globals';
import { cases } from './conformance-spec.js';
import { matcherSpec } from './matcher-spec.js';

matcherSpec({ it, expect, timers: jest });
for (const { name, skip, run } of cases) (skip ? it.skip : it)(name, run, 60_000);
