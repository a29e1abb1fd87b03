import { accessSync, constants, existsSync, readFileSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, resolve } from 'node:path';
import { decodeSource } from '../../compiler/syntax/decode';
import { collect } from '../../course/gradebook/collect';
import type { FormatName } from '../../course/gradebook/format-names';
import { fileText, formats } from '../../course/gradebook/formats';
import { type Gradebook, noticesOf, openGradebook, unmarked } from '../../course/gradebook/gradebook';
import { handInFormat } from '../../course/gradebook/hand-in';
import { markAll, type Piece } from '../../course/gradebook/marking';
import { causeOf, InputError, notice } from '../../course/gradebook/notice';
import { type RosterRow, readRoster } from '../../course/gradebook/roster';
import { type Rubric, rubricOf } from '../../course/gradebook/rubric';
import { isZip } from '../../course/gradebook/source';
import { loadCourse } from '../../course/load';
import { findCourse } from '../course-folder';
import { plural } from '../report';
import { UsageError } from '../usage-error';
import { findFiles } from './files';
import { MarkerProcess } from './marker-process';
import { progressBar } from './progress-bar';

export interface GradebookFlags {
  readonly course?: string;
  readonly roster?: string;
  readonly format: FormatName;
  readonly out?: string;
  readonly assignment?: string;
  readonly jobs?: number;
}

export async function gradebookCommand(paths: readonly string[], flags: GradebookFlags): Promise<number> {
  const { format, out } = flags;
  const files = findFiles(paths, [flags.roster ?? [], out ?? []].flat());
  const roster = flags.roster === undefined ? undefined : loadRoster(flags.roster);
  if (out !== undefined) checkOut(out, flags.roster);
  const rubric = narrowed(rubricOf(loadCourse(findCourse(flags.course))), flags.assignment);

  const { submissions, notices } = await collect(files.sources, rubric);
  const isEmpty = submissions.length + notices.length + files.notices.length === 0;
  const nothing = isEmpty ? paths.map((path) => notice('unreadable', path, 'It holds no hand-in.')) : [];
  const book = openGradebook(rubric, { submissions, notices: [...files.notices, ...notices, ...nothing] }, roster);
  const handedIn = book.entries.filter(({ submission }) => submission).length;
  if (format === 'gradescope' && handedIn > 1) {
    throw new UsageError(`Gradescope's results.json is for one learner, and these files are from ${handedIn}.`);
  }

  const pieces = unmarked(book);
  await markInProcesses(pieces, formats[format].showsGoals, flags.jobs ?? availableParallelism());
  if (out === undefined) process.stdout.write(formats[format].write(book));
  else writeFileSync(out, fileText(format, book));
  return report(book, `Graded ${plural(handedIn, 'hand-in')}, with ${plural(pieces.length, 'distinct answer')}`);
}

function narrowed(rubric: Rubric, id: string | undefined): Rubric {
  if (rubric.assignments.length === 0) throw new UsageError('The course has no exercises to grade.');
  if (id === undefined) return rubric;
  const assignments = rubric.assignments.filter((assignment) => assignment.id === id);
  if (assignments.length > 0) return { ...rubric, assignments };
  const ids = rubric.assignments.map((assignment) => assignment.id).join(', ');
  throw new UsageError(`The course has no assignment "${id}". Its assignments are ${ids}.`);
}

function loadRoster(path: string): RosterRow[] {
  if (!existsSync(path)) throw new UsageError(`There is no file ${path}.`);
  try {
    return readRoster(readFileSync(path));
  } catch (error) {
    throw new UsageError(
      `The roster ${path} cannot be ${error instanceof InputError ? 'used.' : 'read:'} ${causeOf(error)}`,
    );
  }
}

/** Before the grading, which may take minutes. */
function checkOut(out: string, roster: string | undefined): void {
  const stats = existsSync(out) ? statSync(out) : undefined;
  if (stats?.isDirectory()) throw new UsageError(`${out} is a folder. Give --out the name of a file.`);
  try {
    accessSync(stats ? out : dirname(resolve(out)), constants.W_OK);
  } catch (error) {
    throw new UsageError(`${out} cannot be written: ${causeOf(error)}`);
  }
  if (!stats?.isFile()) return;
  const held = readFileSync(out);
  const isRoster = roster !== undefined && statSync(roster).isFile() && realpathSync(roster) === realpathSync(out);
  // A hand-in may have been saved again, in another encoding or with its fields in another order.
  const isHandIn = new RegExp(`"format"\\s*:\\s*"${handInFormat}"`).test(decodeSource(held));
  if (isRoster || isHandIn || isZip(held)) {
    throw new UsageError(`--out would replace ${out}, which is ${isRoster ? 'the roster' : 'a hand-in or a ZIP'}.`);
  }
}

async function markInProcesses(pieces: readonly Piece[], triesEveryGoal: boolean, jobs: number): Promise<void> {
  if (pieces.length === 0) return;
  const workers = Array.from({ length: Math.min(jobs, pieces.length) }, () => new MarkerProcess());
  const onMarked = progressBar(process.stderr, pieces.length);
  onMarked(0);
  try {
    await markAll(
      pieces,
      workers.map((worker) => worker.mark.bind(worker)),
      { triesEveryGoal, onMarked },
    );
  } finally {
    for (const worker of workers) worker.close();
  }
}

function report(book: Gradebook, summary: string): number {
  const notices = noticesOf(book);
  const problems = notices.filter(({ severity }) => severity === 'problem').length;
  const lines = notices.map(({ severity, about, message }) => `${severity}: ${about}: ${message}\n`);
  process.stderr.write(`${lines.join('')}${summary}: ${problems > 0 ? plural(problems, 'problem') : 'no problems'}.\n`);
  return problems > 0 ? 1 : 0;
}
