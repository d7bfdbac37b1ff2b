import { posix } from 'node:path';

const COMMENT_OR_TEXT = /\/\/.*|\/\*[\s\S]*?\*\/|`(?:\\[\s\S]|[^\\`])*`|'(?:\\.|[^\\'\n])*'|"(?:\\.|[^\\"\n])*"/g;
const BEFORE_SPECIFIER = /\b(?:from |import |import\(|require\(|module )$/;

/**
 * Fits one compiled file to the all-in-one package. Imports of siblings become relative. Where a text spells out an
 * import for users to write, as the code generator's templates do, it names `tidings/x`.
 * @param {string} code
 * @param {string} path Where the file lies, as in `webhook/sign.js`.
 * @param {Map<string, string>} entries Where each entry lies: `@tidings/core` is `core/index.js`.
 */
export function rewriteSpecifiers(code, path, entries) {
  return code.replace(COMMENT_OR_TEXT, (token, /** @type {number} */ offset) => {
    const entry = entries.get(token.slice(1, -1));
    if (!entry || !BEFORE_SPECIFIER.test(code.slice(Math.max(0, offset - 10), offset))) {
      return token.replace(/(\bfrom \\?['"])@tidings\//g, '$1tidings/');
    }
    return `'${posix.relative(posix.dirname(path), entry).replace(/^(?!\.\.\/)/, './')}'`;
  });
}
