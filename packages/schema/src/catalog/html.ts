/** Markup that is safe to write as it is. Only `html` and the page's own style and script make any. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | readonly Content[];

function write(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(write).join('');
  if (content === false || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const compacted = new WeakMap<TemplateStringsArray, string[]>();

/** A template in which every value stays text, between tags or in a quoted attribute. Its line breaks are dropped. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  const pieces = compacted.get(parts) ?? parts.map((part) => part.replace(/\n */g, ''));
  compacted.set(parts, pieces);
  return new Markup(pieces.map((piece, index) => piece + write(values[index])).join(''));
}

/** The id of an event, one of its versions, or a field of that. With `#` before it, a link that can be shared. */
export function placeId(...segments: readonly string[]): string {
  // The detour through bytes mends half a surrogate pair, which cannot be encoded.
  return segments.map((segment) => `/${encodeURIComponent(Buffer.from(segment).toString())}`).join('');
}

export function badge(tone: 'plain' | 'accent' | 'good' | 'warn' | 'bad', text: string): Markup {
  return html`<span class="badge ${tone}">${text}</span>`;
}

/** JSON, with a span around each name and value for the colours. */
export function jsonBlock(value: unknown, label: string): Markup {
  const tokens = JSON.stringify(value, null, 2).split(/("[^"\\]*(?:\\.[^"\\]*)*":?|[\w.+-]+)/);
  const coloured = tokens.map((token, index) => {
    if (index % 2 === 0 || token.endsWith(':')) return token;
    return html`<span class="${token.startsWith('"') ? 'text' : 'literal'}">${token}</span>`;
  });
  return html`<pre tabindex="0" role="group" aria-label="${label}">${coloured}</pre>`;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
