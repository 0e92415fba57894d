/** The known word that `word` is most likely a misspelling of. */
export function closest(word: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(word.length / 3));
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance <= limit && distance < word.length) [best, limit] = [candidate, distance - 1];
  }
  return best;
}

/** A hint for an unknown word: the closest known one, or else all of them. */
export function suggest(word: string, known: readonly string[]): string {
  const match = closest(word, known);
  if (match !== undefined) return `Did you mean '${match}'?`;
  const shown = known.slice(0, 15).join(', ') + (known.length > 15 ? ', …' : '');
  return known.length ? `Use one of: ${shown}.` : 'There are none.';
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length]!;
}

export const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);
export const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Orders texts by their code units, which is the same in every locale. */
export const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);
