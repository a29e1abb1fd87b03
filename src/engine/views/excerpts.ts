/** Outputs that are shown together, cut down to where they differ. */

export interface ExcerptLine {
  readonly text: string;
  /** Some other output has something else at this line. */
  readonly differs: boolean;
}

/** A number stands for that many lines left out. */
export type Excerpt = readonly (ExcerptLine | number)[];

const mostLines = 8;
const longestLine = 200;

export function excerptsOf(outputs: readonly string[]): Excerpt[] {
  const all = outputs.map((output) => (output === '' ? [] : output.replace(/\r?\n$/, '').split(/\r?\n/)));
  const longest = all.reduce((most, lines) => Math.max(most, lines.length), 0);
  const differs = Array.from({ length: longest }, (_, index) => all.some((lines) => lines[index] !== all[0][index]));
  return all.map((lines) => excerptOf(lines, differs));
}

function excerptOf(lines: readonly string[], differs: readonly boolean[]): Excerpt {
  const excerpt: (ExcerptLine | number)[] = [];
  let next = 0;
  for (const index of linesToShow(lines.length, differs)) {
    if (index > next) excerpt.push(index - next);
    const text = lines[index].length > longestLine ? `${lines[index].slice(0, longestLine)}…` : lines[index];
    excerpt.push({ text, differs: differs[index] });
    next = index + 1;
  }
  return next < lines.length ? [...excerpt, lines.length - next] : excerpt;
}

/** The lines that differ, then those that lead up to them, then the last ones, as far as there is room. */
function linesToShow(count: number, differs: readonly boolean[]): number[] {
  const indexes = Array.from({ length: count }, (_, index) => index);
  const differing = indexes.filter((index) => differs[index]).slice(0, mostLines);
  const leading = differing.filter((index) => index > 0).map((index) => index - 1);
  const wanted = new Set([...differing, ...leading, ...indexes.slice(-mostLines).reverse()]);
  return [...wanted].slice(0, mostLines).sort((a, b) => a - b);
}
