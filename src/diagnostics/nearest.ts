/** Bounds the search, so that many errors against many names stay linear. */
const MOST_CANDIDATES = 500;

/** Longer names get no suggestion. */
const LONGEST = 200;

/** Returns the edit distance, and stops early once it reaches `enough`. A library would make bundles too large. */
function distance(one: string, other: string, enough: number): number {
  let row = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (let index = 0; index < one.length; index++) {
    let left = index;
    const above = row;
    row = above.map((cost, at) => {
      const replaced = at === 0 ? cost + 1 : (above[at - 1] as number) + Number(one[index] !== other[at - 1]);
      return (left = Math.min(cost + 1, left + 1, replaced));
    });
    if (Math.min(...row) >= enough) return enough;
  }
  return row[other.length] as number;
}

/** Returns the candidate of which `name` is most likely a misspelling. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let least = Math.max(wanted.length < 4 ? 1 : 2, Math.floor(wanted.length / 3)) + 1;
  let seen = 0;
  for (const candidate of candidates) {
    if (++seen > MOST_CANDIDATES || wanted.length > LONGEST) break;
    if (Math.abs(candidate.length - wanted.length) >= least) continue;
    const edits = distance(wanted, candidate.toLowerCase(), least);
    if (edits < least) [best, least] = [candidate, edits];
  }
  return best;
}

/** Returns a hint that suggests the most similar candidate, or undefined if none is similar. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const best = nearest(name, candidates);
  return best === undefined ? undefined : `Did you mean "${best}"?`;
}

/** Returns a hint that suggests a view. It also recognises a file name, and a name that lacks its folder. */
export function nearestViewHint(name: string, names: readonly string[]): string | undefined {
  const bare = name.replace(/(\.(html|text|lectern|curly))+$/, "").replace(/(^|\/)_(?=[^/]+$)/, "$1");
  const below = names.find((other) => other.endsWith(`/${bare}`) || other === `${bare}.xml`);
  return didYouMean(bare, names) ?? (below && didYouMean(below, [below]));
}
