import { test } from 'node:test';
import { cases } from './conformance-spec.js';

for (const { name, skip, run } of cases) test(name, { skip }, run);
