// All text from an input reaches generated code through this file, so that it stays text.

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const INLINE_WIDTH = 100;

/** A string literal. Invisible characters are escaped too, so that the code is what it looks like. */
export function quote(text: string): string {
  const inner = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))
    .replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, (found) => `\\u{${found.codePointAt(0)?.toString(16)}}`);
  return `'${inner}'`;
}

/** The name of a property in a class or a type. */
export function memberName(name: string): string {
  return IDENTIFIER.test(name) ? name : quote(name);
}

/** A JSON value as an expression, on one line where it is short. */
export function literal(value: unknown, indent = ''): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  // Written plainly, __proto__ would set the object's prototype.
  const key = (name: string): string => (name === '__proto__' ? `[${quote(name)}]` : memberName(name));
  const items = Array.isArray(value)
    ? value.map((item) => literal(item, inner))
    : Object.entries(value).map(([name, item]) => `${key(name)}: ${literal(item, inner)}`);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const line = items.join(', ');
  if (line.includes('\n') || indent.length + line.length > INLINE_WIDTH) {
    return `${open}\n${items.map((item) => `${inner}${item},\n`).join('')}${indent}${close}`;
  }
  return Array.isArray(value) || line === '' ? `${open}${line}${close}` : `{ ${line} }`;
}

/** A doc comment with its line break, or nothing. No tag or directive in the description takes effect. */
export function docComment({ description, deprecated }: Record<string, unknown>, indent = ''): string {
  const text = typeof description === 'string' ? description.trim() : '';
  const lines = (text === '' ? [] : text.split(/\r\n|[\n\r\u2028\u2029]/)).map((line) =>
    line
      .replace(/[\p{Cc}\p{Cf}]/gu, ' ')
      .replaceAll('*/', '*\\/')
      .replaceAll('@', '&#64;')
      .trimEnd(),
  );
  if (deprecated === true) lines.push('@deprecated');
  if (lines.length < 2) return lines.map((line) => `${indent}/** ${line} */\n`).join('');
  return `${indent}/**\n${lines.map((line) => `${`${indent} * ${line}`.trimEnd()}\n`).join('')}${indent} */\n`;
}

/** `order.placed` as `OrderPlaced`: always an identifier, and never a keyword. */
export function className(text: string): string {
  const name = wordsOf(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
  return /^[A-Z]/.test(name) ? name : `Event${name}`;
}

/** `OrderPlacedV2` as `order-placed-v2`. */
export function fileStem(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();
}

function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .slice(0, 100)
      .match(/[A-Za-z\d]+/g) ?? []
  );
}

/** Whether a class can declare a property of that name. */
export function isMemberName(name: string): boolean {
  return name !== 'constructor' && name !== '__proto__';
}

export function arrayType(item: string): string {
  return /^[\w[\]]+$/.test(item) ? `${item}[]` : `Array<${item}>`;
}
