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
  const partings = Array.from({ length: longest }, (_, index) => partingOf(all.map((lines) => lines[index])));
  return all.map((lines) => excerptOf(lines, partings));
}

/** The column at which the outputs' versions of a line first differ; undefined if they are all the same. */
function partingOf(versions: readonly (string | undefined)[]): number | undefined {
  if (versions.every((version) => version === versions[0])) return undefined;
  let column = 0;
  const first = versions[0] ?? '';
  while (column < first.length && versions.every((version) => version?.[column] === first[column])) column++;
  return column;
}

function excerptOf(lines: readonly string[], partings: readonly (number | undefined)[]): Excerpt {
  const differs = partings.map((column) => column !== undefined);
  const excerpt: (ExcerptLine | number)[] = [];
  let next = 0;
  for (const index of linesToShow(lines.length, differs)) {
    if (index > next) excerpt.push(index - next);
    excerpt.push({ text: around(lines[index], partings[index] ?? 0), differs: differs[index] });
    next = index + 1;
  }
  return next < lines.length ? [...excerpt, lines.length - next] : excerpt;
}

function around(line: string, column: number): string {
  const start = Math.max(0, Math.min(column - longestLine / 2, line.length - longestLine));
  const end = start + longestLine;
  return `${start > 0 ? '…' : ''}${line.slice(start, end)}${end < line.length ? '…' : ''}`;
}

/** The lines that differ, then those that lead up to them, then the last ones, as far as there is room. */
function linesToShow(count: number, differs: readonly boolean[]): number[] {
  const indexes = Array.from({ length: count }, (_, index) => index);
  const differing = indexes.filter((index) => differs[index]).slice(0, mostLines);
  const leading = differing.filter((index) => index > 0).map((index) => index - 1);
  const wanted = new Set([...differing, ...leading, ...indexes.slice(-mostLines).reverse()]);
  return [...wanted].slice(0, mostLines).sort((a, b) => a - b);
}
