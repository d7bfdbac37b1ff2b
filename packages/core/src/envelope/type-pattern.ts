import type { Envelope } from './envelope.js';
import { familyOf } from './version.js';

/** A pattern in the syntax of AMQP topics. A lone `*` is taken as people mean it: every event. */
export function topicPattern(pattern: string): string {
  return pattern === '*' ? '#' : pattern.replace(/(?<=^|\.)\*\*(?=\.|$)/g, '#');
}

/** Whether `pattern` is words and wildcards between dots. A wildcard inside a word is not supported. */
export function isTypePattern(pattern: unknown): pattern is string {
  return typeof pattern === 'string' && /^([^\s*#.]+|\*\*?|#)(\.([^\s*#.]+|\*\*?|#))*$/.test(pattern);
}

export const TYPE_PATTERN = 'a type or a pattern such as "order.*", where * is one word and # any number of words';

/** Matches the event's type, with or without its `.v<major>` ending. */
export function typeMatcher(pattern: string): (envelope: Pick<Envelope, 'type'>) => boolean {
  const wanted = topicPattern(pattern).split('.');
  const matches = (type: string): boolean => {
    const words = type.split('.');
    // Each `#` takes as few words as it can, and only the latest is widened: time stays linear for one `#`.
    let at = 0;
    let hash = -1;
    let resume = 0;
    for (let word = 0; word < words.length; ) {
      if (wanted[at] === '#') [hash, resume] = [at++, word];
      else if (wanted[at] === '*' || wanted[at] === words[word]) [at, word] = [at + 1, word + 1];
      else if (hash < 0) return false;
      else [at, word] = [hash + 1, ++resume];
    }
    return wanted.slice(at).every((rest) => rest === '#');
  };
  return ({ type }) => matches(type) || (familyOf(type) !== type && matches(familyOf(type)));
}
