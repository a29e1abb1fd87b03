import { canvasCsv, moodleCsv, plainCsv } from './csv';
import type { FormatName } from './format-names';
import type { Gradebook } from './gradebook';
import { gradebookJson, gradescopeJson } from './json';

interface Format {
  /** Whether it tells of each goal, so that grading cannot stop at an answer's first failure. */
  readonly showsGoals: boolean;
  write(book: Gradebook): string;
}

export const formats: Readonly<Record<FormatName, Format>> = {
  csv: { showsGoals: false, write: plainCsv },
  canvas: { showsGoals: false, write: canvasCsv },
  moodle: { showsGoals: false, write: moodleCsv },
  json: { showsGoals: true, write: gradebookJson },
  gradescope: { showsGoals: true, write: gradescopeJson },
};

/** As it is saved. Without a byte order mark, Excel would garble the accents in a plain CSV. */
export function fileText(format: FormatName, book: Gradebook): string {
  const text = formats[format].write(book);
  return format === 'csv' && /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
