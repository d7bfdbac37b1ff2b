/** The candidate that `word` is most likely a misspelling of. Too small a job to load a dependency for. */
export function closest(word: string, candidates: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
  const typed = plain(word).slice(0, 64);
  let best: string | undefined;
  let least = typed.length > 4 ? 3 : 2;
  for (const candidate of candidates) {
    const distance = editDistance(typed, plain(candidate));
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

function editDistance(from: string, to: string): number {
  const row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    let diagonal = i;
    let left = i + 1;
    for (let j = 1; j <= to.length; j++) {
      const above = row[j] as number;
      left = Math.min(above + 1, left + 1, diagonal + (from[i] === to[j - 1] ? 0 : 1));
      diagonal = above;
      row[j] = left;
    }
  }
  return row[to.length] as number;
}
