import { diffArrays } from 'diff';
import type { Stretch } from './Stretches';

export interface ChangedLine {
  readonly kind: 'same' | 'removed' | 'added';
  /** From 0: of the learner's lines if removed, else of the solution's. */
  readonly index: number;
  /** The words that differ, where a line resembles its counterpart. */
  readonly words: readonly Stretch[];
}

/** Beyond this many changes the two have little in common, and comparing them would hold up the page. */
const maxEditLength = 1000;

/** What turns the learner's lines into the solution's. Indentation and line ends do not count. */
export function changesBetween(mine: readonly string[], solution: readonly string[]): ChangedLine[] {
  const trimmed = (lines: readonly string[]): string[] => lines.map((line) => line.trim());
  const parts = diffArrays(trimmed(mine), trimmed(solution), { maxEditLength }) ?? [
    { removed: true, added: false, count: mine.length },
    { removed: false, added: true, count: solution.length },
  ];
  const rows: ChangedLine[] = [];
  let [left, right] = [0, 0];
  parts.forEach(({ added, removed, count }, position) => {
    const [previous, next] = [parts[position - 1], parts[position + 1]];
    const rivals = removed
      ? solution.slice(right, right + (next?.added ? next.count : 0))
      : mine.slice(left - (added && previous?.removed ? previous.count : 0), left);
    for (let line = 0; line < count; line++) {
      const index = (removed ? left : right) + line;
      const words = added || removed ? changedWords((removed ? mine : solution)[index], rivals) : [];
      rows.push({ kind: removed ? 'removed' : added ? 'added' : 'same', index, words });
    }
    if (!added) left += count;
    if (!removed) right += count;
  });
  return rows;
}

const mostRivals = 20;

/** Against the rival that it resembles most; none unless at least half of the line is in that rival. */
function changedWords(line: string, rivals: readonly string[]): Stretch[] {
  const wordsOf = (text: string): RegExpExecArray[] => [...text.matchAll(/\w+|\S/g)];
  const words = wordsOf(line);
  const size = (stretches: readonly Stretch[]): number =>
    stretches.reduce((sum, { start, end }) => sum + end - start, 0);
  const candidates = rivals.slice(0, mostRivals).flatMap((rival) => {
    const parts = diffArrays(wordsOf(rival), words, { comparator: (a, b) => a[0] === b[0], maxEditLength: 40 });
    const stretches = parts
      ?.filter(({ added }) => added)
      .map(({ value }): Stretch => {
        const last = value[value.length - 1];
        return { start: value[0].index, end: last.index + last[0].length, look: 'changed' };
      });
    return stretches ? [stretches] : [];
  });
  const [best] = candidates.sort((a, b) => size(a) - size(b));
  return best && size(best) <= line.trim().length / 2 ? best : [];
}
