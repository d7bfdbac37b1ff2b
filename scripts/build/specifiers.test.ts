import { expect, it } from 'vitest';
import { rewriteSpecifiers } from './specifiers.mjs';

const entries = new Map([['@tidings/core', 'core/index.js']]);
const rewritten = (code: string): string => rewriteSpecifiers(code, 'cli/load/file.js', entries);

it.each([
  "import { a } from '%';",
  "export { a } from '%';",
  "import '%';",
  "const a = require('%');",
  "type A = import('%').A;",
  "// it's a comment\nimport { a } from '%';",
])('makes the sibling in %j relative', (code) => {
  expect(rewritten(code.replace('%', '@tidings/core'))).toBe(code.replace('%', '../../core/index.js'));
});

it('makes generated code import the all-in-one package', () => {
  expect(rewritten("`\nimport { Event } from '@tidings/core';`")).toBe("`\nimport { Event } from 'tidings/core';`");
});

it('leaves shared symbols alone, so that both forms of the packages agree', () => {
  expect(rewritten("Symbol.for('@tidings/core')")).toBe("Symbol.for('@tidings/core')");
});
