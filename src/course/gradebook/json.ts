/** The gradebook for programs: our own JSON, and the results.json of a Gradescope autograder. */
import { type Entry, type Gradebook, noticesOf, scoreOf } from './gradebook';
import type { GoalMark, Mark } from './marking';
import { pointsOf } from './points';
import { type Question, questionsOf } from './rubric';

const write = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export function gradebookJson(book: Gradebook): string {
  const { course, assignments } = book.rubric;
  const questions = questionsOf(book.rubric);
  const resultOf = (entry: Entry, question: Question): object => ({
    score: scoreOf(entry, [question]) ?? null,
    ...(entry.pieces.get(question.id)?.mark ?? { status: 'missing', message: '', goals: [] }),
  });
  return write({
    format: 'await-lab-gradebook',
    version: 1,
    course,
    points: pointsOf(questions),
    assignments: assignments.map(({ id, title, questions }) => ({
      id,
      title,
      points: pointsOf(questions),
      exercises: questions.map(({ id, title, kind, points }) => ({ id, title, kind, points })),
    })),
    learners: book.entries.map((entry) => ({
      name: entry.name,
      id: entry.id,
      isOnRoster: book.hasRoster ? !!entry.row : null,
      file: entry.submission?.path ?? null,
      createdAt: entry.submission?.createdAt ?? null,
      score: scoreOf(entry, questions) ?? null,
      assignments: Object.fromEntries(assignments.map(({ id, questions }) => [id, scoreOf(entry, questions) ?? null])),
      exercises: Object.fromEntries(questions.map((question) => [question.id, resultOf(entry, question)])),
    })),
    notices: noticesOf(book),
  });
}

/** Of the first learner who handed in. What a private check is called, and what it says, is for the instructor alone. */
export function gradescopeJson(book: Gradebook): string {
  const questions = questionsOf(book.rubric);
  const entry = book.entries.find(({ submission }) => submission);
  const isPrivateMatter = ({ kind }: { kind: string }): boolean => ['no-hand-in', 'runaway', 'ungraded'].includes(kind);
  const notices = noticesOf(book).filter((each) => !isPrivateMatter(each));
  const score = (entry && scoreOf(entry, questions)) ?? 0;
  const summary = entry ? `${score} of ${pointsOf(questions)} points.` : 'No hand-in could be read.';
  return write({
    score,
    output: [summary, ...notices.map(({ about, message }) => `${about}: ${message}`)].join('\n'),
    output_format: 'text',
    test_output_format: 'text',
    tests: questions.flatMap((question) => testsOf(question, entry?.pieces.get(question.id)?.mark)),
  });
}

function testsOf({ id, title, points }: Question, mark: Mark | undefined): object[] {
  const isPassed = mark?.status === 'passed';
  const open = mark?.goals.filter(({ isPrivate }) => !isPrivate) ?? [];
  const isPrivateFault = !isPassed && open.length > 0 && open.every(({ passed }) => passed);
  const verdict = open.length > 0 ? [] : [mark ? mark.message || 'Right.' : 'No answer was handed in.'];
  const test = {
    name: `${title} (${id})`,
    score: isPassed ? points : 0,
    max_score: points,
    status: isPassed ? 'passed' : 'failed',
    output: [...verdict, ...open.map(describe), ...(isPrivateFault ? ['A private check is not met.'] : [])].join('\n'),
    visibility: 'visible',
  };
  if (!mark || !isPrivateFault) return [test];
  const output = [mark.message, ...mark.goals.filter(({ isPrivate }) => isPrivate).map(describe)].join('\n');
  return [test, { ...test, name: `${test.name}: private checks`, max_score: 0, output, visibility: 'hidden' }];
}

function describe({ name, passed, message }: GoalMark): string {
  return passed ? `Met: ${name}` : `Not met: ${name}\n${message.replace(/^/gm, '  ')}`;
}
