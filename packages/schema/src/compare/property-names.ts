import { membersOf, type Region } from './members.js';
import { literal, matches, type TextQuery } from './patterns.js';
import { pick } from './pick.js';
import type { Shape } from './shape.js';
import { likelyTexts, searchTexts } from './texts.js';

export type NameWish = Partial<Pick<TextQuery, 'matching' | 'avoiding'>> & { readonly except?: Iterable<string> };

function nameQuery(region: Region, { matching = [], avoiding = [] }: NameWish): Pick<Region, 'matching' | 'avoiding'> {
  return { matching: [...region.matching, ...matching], avoiding: [...region.avoiding, ...avoiding] };
}

/** False only where the region certainly has no such name. */
export function mayHaveName(shape: Shape, region: Region, wish: NameWish): boolean {
  const { named, keys } = membersOf(shape);
  const { matching, avoiding } = nameQuery(region, wish);
  const taken = [...named, ...(wish.except ?? [])];
  return keys.some((key) => {
    if (key.values) return false;
    const { none, text = '' } = searchTexts(key, { matching, avoiding });
    if (none || !taken.includes(text)) return !none;
    return !searchTexts(key, { matching, avoiding: [...avoiding, taken.map(literal).join('|')] }).none;
  });
}

/** Names of properties in the region. */
export function namesIn(shape: Shape, region: Region, wish: NameWish, count = 1): string[] {
  const { named, keys } = membersOf(shape);
  const query = nameQuery(region, wish);
  const taken = new Set([...named, ...(wish.except ?? [])]);
  return keys.flatMap((key) => {
    const fits = (name: string): boolean =>
      !taken.has(name) &&
      key.admits(name) &&
      query.matching.every((pattern) => matches(pattern, name)) &&
      !query.avoiding.some((pattern) => matches(pattern, name));
    const [plain] = count === 1 ? ['key'].filter(fits) : [];
    return plain ?? pick(likelyTexts(key, query), fits, count);
  });
}
