import { closest, distance } from 'fastest-levenshtein';

/** "Did you mean ...? ", to put before a repair, if one of the names is a slip of the finger away; otherwise empty. */
export function nearest(given: string, names: readonly string[]): string {
  const wanted = given.toLowerCase();
  const best = names.length === 0 ? undefined : closest(wanted, names);
  return best && distance(wanted, best) <= Math.max(1, wanted.length / 3) ? `Did you mean "${best}"? ` : '';
}
