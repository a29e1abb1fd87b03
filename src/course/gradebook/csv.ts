/** The gradebook as a table, for a spreadsheet or for an LMS to import. */
import Papa from 'papaparse';
import { type Entry, type Gradebook, scoreOf } from './gradebook';
import { pointsOf } from './points';
import type { RosterRow } from './roster';
import { questionsOf } from './rubric';

type Cell = string | number | undefined;

/** A spreadsheet that parts cells at semicolons would find a formula after one, even within quotes. */
function inert(cell: Cell): Cell {
  return typeof cell === 'string' ? cell.replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'") : cell;
}

function writeTable(rows: readonly (readonly Cell[])[]): string {
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && cell.includes(';');
  return `${Papa.unparse(
    rows.map((row) => row.map(inert)),
    { quotes, newline: '\r\n' },
  )}\r\n`;
}

const titlesOf = ({ rubric }: Gradebook): string[] => rubric.assignments.map(({ title }) => title);

function scoresOf({ rubric }: Gradebook, entry: Entry): Cell[] {
  return rubric.assignments.map(({ questions }) => scoreOf(entry, questions));
}

function standingOf({ hasRoster }: Gradebook, { submission, row, isDisputed, pieces }: Entry): string {
  if (!submission) return 'no hand-in';
  const remarks = [
    hasRoster && !row && 'not on roster',
    isDisputed && 'disputed id',
    [...pieces.values()].some(({ mark }) => mark?.status === 'ungraded') && 'has ungraded answers',
  ];
  return remarks.filter(Boolean).join(', ') || 'graded';
}

export function plainCsv(book: Gradebook): string {
  const questions = questionsOf(book.rubric);
  return writeTable([
    ['Name', 'ID', 'Total', ...titlesOf(book), ...questions.map(({ id }) => id), 'Status', 'Created', 'File'],
    ...book.entries.map((entry) => [
      entry.name,
      entry.id,
      scoreOf(entry, questions),
      ...scoresOf(book, entry),
      ...questions.map((question) => scoreOf(entry, [question])),
      standingOf(book, entry),
      entry.submission?.createdAt,
      entry.submission?.path,
    ]),
  ]);
}

/** What an LMS may know the learner by. A typed id is never given as Canvas's own, which could be someone else's. */
function keysOf({ row, id, name, submission, isDisputed }: Entry): RosterRow {
  const sender = submission?.sender;
  const canvasId = row?.canvasId || (sender?.lms === 'canvas' ? sender.id : '');
  if (row?.id) return { ...row, name, canvasId };
  const typed = isDisputed ? '' : id;
  const [number, email] = typed.includes('@') ? ['', typed] : [typed, ''];
  return {
    name: isDisputed ? `${name || id} (disputed)` : name || id,
    id,
    canvasId,
    number,
    login: typed,
    email,
    section: '',
  };
}

export function canvasCsv(book: Gradebook): string {
  const possible = book.rubric.assignments.map(({ questions }) => pointsOf(questions));
  return writeTable([
    ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section', ...titlesOf(book)],
    ['Points Possible', '', '', '', '', ...possible],
    ...book.entries.map((entry) => {
      const { name, canvasId, number, login, email, section } = keysOf(entry);
      return [name, canvasId, number, login || email, section, ...scoresOf(book, entry)];
    }),
  ]);
}

export function moodleCsv(book: Gradebook): string {
  return writeTable([
    ['Full name', 'ID number', 'Username', 'Email address', ...titlesOf(book)],
    ...book.entries.map((entry) => {
      const { name, number, login, email } = keysOf(entry);
      return [name, number, login, email, ...scoresOf(book, entry)];
    }),
  ]);
}
