import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { chooseAnswer } from '../../src/course/gradebook/choose-answer';
import { fileText, formats } from '../../src/course/gradebook/formats';
import { noticesOf, openGradebook, stumblesOf, unmarked } from '../../src/course/gradebook/gradebook';
import { markAnswer } from '../../src/course/gradebook/mark';
import { markAll } from '../../src/course/gradebook/marking';
import { readRoster } from '../../src/course/gradebook/roster';
import { questionsOf } from '../../src/course/gradebook/rubric';
import { merged, noProgress, withCode, withReset, withVerdict } from '../../src/course/progress';
import { engine } from '../../src/course/warm-engine';
import { doubler } from '../course/fixture';
import { bytesOf, classRubric, collectFiles, fitted, handIn, right, told, wrong } from './fixture';

const inProcess = async (job) => markAnswer(engine, job);

async function graded(files, { roster = '', marker = inProcess, rubric = classRubric(), ...options } = {}) {
  const book = openGradebook(
    rubric,
    await collectFiles(files, rubric),
    roster ? readRoster(bytesOf(roster)) : undefined,
  );
  await markAll(unmarked(book), [marker, marker], { triesEveryGoal: true, ...options });
  return book;
}

const coded = (name, answer) => handIn(name, '', { 'waiting/double': answer });
const statuses = ({ entries }) => entries.map(({ pieces }) => pieces.get('waiting/double').mark?.status);
const table = (format, book) => Papa.parse(formats[format].write(book).trimEnd()).data;

test.for([
  ['double', right, 'passed', /^$/],
  ['double', wrong, 'failed', /Doubles three/],
  ['double', fitted, 'failed', /Doubles ten/],
  ['double', { code: doubler('return m;') }, 'compile-error', /Answer.cs, line 1: CS0103/],
  ['double', { code: doubler('return await TwiceAsync(n);') }, 'runaway', /endless recursion/],
  ['double', { code: doubler('System.Diagnostics.Process.Start("x"); return n;') }, 'ungraded', /AL0001/],
  ['double', { moves: [] }, 'failed', /another kind/],
  ['guess', { prediction: ['a', 'b'] }, 'passed', /^$/],
  ['guess', { prediction: ['b', 'a'] }, 'failed', /not what happens/],
  ['race', { moves: [1] }, 'passed', /^$/],
  ['race', { moves: [0, 0, 0, 0] }, 'failed', /without reaching/],
  ['race', { moves: [-1] }, 'failed', /before the run ends/],
] as const)('%s with %j is %s, whether or not every goal is tried', ([name, answer, status, message]) => {
  const question = questionsOf(classRubric()).find(({ id }) => id === `waiting/${name}`);
  for (const triesEveryGoal of [true, false]) {
    expect(markAnswer(engine, { question, answer, triesEveryGoal })).toMatchObject({
      status,
      message: expect.stringMatching(message),
    });
  }
});

test('grading stops at the first failure when it may', () => {
  const [question] = questionsOf(classRubric());
  const tried = (triesEveryGoal) =>
    markAnswer(engine, { question, answer: { code: doubler('return 0;') }, triesEveryGoal }).goals.length;
  expect([tried(false), tried(true)]).toEqual([1, 3]);
});

test('private checks that do not compile are the instructor’s problem, not a failure', async () => {
  const book = await graded(
    { a: coded('Ada', right) },
    { rubric: classRubric({ 'private/waiting/double.cs': 'class {' }) },
  );
  expect(noticesOf(book)).toMatchObject([
    { kind: 'ungraded', message: expect.stringMatching(/private checks do not compile/) },
  ]);
});

test('identical answers are graded once, and a stored verdict counts for nothing', async () => {
  let calls = 0;
  const files = { a: coded('Ada', wrong), b: coded('Bo', { ...wrong, passed: true }), c: coded('Cy', fitted) };
  const book = await graded(files, { marker: (job) => (calls++ < 9 ? inProcess(job) : Promise.reject()) });
  expect([calls, statuses(book)]).toEqual([2, ['failed', 'failed', 'failed']]);
  expect(stumblesOf(book).map(({ goal, entries, of }) => [goal.name, entries.length, of])).toEqual([
    ['Doubles ten', 3, 3],
    ['Doubles three', 2, 3],
  ]);
});

test('a worker that dies or never answers costs only that answer', async () => {
  const marker = (job, signal) => {
    if (job.answer.code === 'dies') return Promise.reject(new Error('It died.'));
    if (job.answer.code === 'hangs') return new Promise((_, reject) => signal.addEventListener('abort', reject));
    return inProcess(job);
  };
  const files = { a: coded('Ada', { code: 'dies' }), b: coded('Bo', { code: 'hangs' }), c: coded('Cy', right) };
  const book = await graded(files, { marker, patienceMs: 20 });
  expect(statuses(book)).toEqual(['ungraded', 'ungraded', 'passed']);
  expect(told({ notices: noticesOf(book) })).toEqual([
    expect.stringMatching(/^a: The answer of Ada to waiting\/double .* It died/),
    expect.stringMatching(/^b: .* took over/),
  ]);
});

test('stopping leaves answers without a mark, rather than with a wrong one', async () => {
  const stop = new AbortController();
  const marker = async () => {
    stop.abort();
    throw new Error('Ended.');
  };
  expect(statuses(await graded({ a: coded('Ada', right) }, { marker, signal: stop.signal }))).toEqual([undefined]);
});

const all = { 'waiting/double': right, 'waiting/guess': { prediction: ['a', 'b'] }, 'waiting/race': { moves: [1] } };

test('each CSV has the columns that its reader expects', async () => {
  const roster = 'Student,ID,SIS User ID,SIS Login ID,Section\n"Lind, Bö",4712,8,blind,B\n"Chen, Wei",4713,9,wchen,B';
  const book = await graded({ a: handIn('Bo Lind', '', all), b: handIn('Ada', '4713x', {}) }, { roster });
  expect(table('csv', book).map((row) => row.join('|'))).toEqual([
    'Name|ID|Total|Week 1|Week 2|waiting/double|waiting/guess|waiting/race|Status|Created|File',
    'Lind, Bö|8|5.3|5.1|0.2|5|0.1|0.2|graded|2026-03-01T12:00:00.000Z|a',
    'Chen, Wei|9|||||||no hand-in||',
    'Ada|4713x|0|0|0|0|0|0|not on roster|2026-03-01T12:00:00.000Z|b',
  ]);
  expect(table('canvas', book).map((row) => row.join('|'))).toEqual([
    'Student|ID|SIS User ID|SIS Login ID|Section|Week 1|Week 2',
    'Points Possible|||||5.1|0.2',
    'Lind, Bö|4712|8|blind|B|5.1|0.2',
    'Chen, Wei|4713|9|wchen|B||',
    'Ada||4713x|4713x||0|0',
  ]);
  expect(table('moodle', book).slice(0, 2)).toEqual([
    ['Full name', 'ID number', 'Username', 'Email address', 'Week 1', 'Week 2'],
    ['Lind, Bö', '8', 'blind', '', '5.1', '0.2'],
  ]);
  expect(fileText('csv', book)).toMatch(/^\ufeffName/);
});

test.for(['csv', 'canvas', 'moodle'])(
  'no cell of %s is a formula, and a disputed id reaches no LMS',
  async (format) => {
    const hostile = ['=1+1', '\t@SUM(A1)', '-2\n=3', 'a;=1', '+"x",y'];
    const files = Object.fromEntries(hostile.map((name, index) => [`=${index}`, handIn(name, `=${index}`, {})]));
    const book = await graded({ ...files, a: handIn('Ada', 'shared', {}), b: handIn('Bo', 'shared', {}) });
    const cells = table(format, book).flat();
    expect(cells).toContain(`'+"x",y`);
    expect(cells.filter((cell) => /(^|;)\s*[=+\-@]/.test(cell))).toEqual([]);
    expect(cells.includes('shared')).toBe(format === 'csv');
  },
);

test('Gradescope shows a learner nothing of a private check', async () => {
  const book = await graded({ a: handIn('Ada', '', { ...all, 'waiting/double': fitted }) });
  const { score, output, tests } = JSON.parse(formats.gradescope.write(book));
  const visible = tests.filter(({ visibility }) => visibility === 'visible');
  expect([score, visible.map((each) => [each.score, each.max_score])]).toEqual([
    0.3,
    [
      [0, 5],
      [0.1, 0.1],
      [0.2, 0.2],
    ],
  ]);
  expect(JSON.stringify([output, visible])).not.toContain('Doubles ten');
  expect(tests[1]).toMatchObject({ visibility: 'hidden', output: expect.stringContaining('Not met: Doubles ten') });
});

test('the answer that passed is handed in, whatever happened to the exercise since', () => {
  const solved = withVerdict(withCode(noProgress, 'good', ''), 'good', true);
  const broken = withVerdict(withCode(solved, 'bad', ''), 'bad', false);
  const tried = withVerdict(withCode(noProgress, 'bad', ''), 'bad', false);
  expect(chooseAnswer('code', solved)).toEqual({ answer: { code: 'good' }, standing: 'passed' });
  for (const progress of [withReset(solved), broken, withVerdict(broken, 'worse', false), merged(tried, solved)]) {
    expect(chooseAnswer('code', progress)).toEqual({ answer: { code: 'good' }, standing: 'earlier' });
  }
  expect(chooseAnswer('code', withVerdict(broken, 'better', true)).answer).toEqual({ code: 'better' });
  expect(chooseAnswer('code', tried)).toEqual({ answer: { code: 'bad' }, standing: 'open' });
  expect(chooseAnswer('code', { ...tried, solved: true }).standing).toBe('lost');
  expect(chooseAnswer('predict', withVerdict(noProgress, '["a"]', true)).answer).toEqual({ prediction: ['a'] });
  expect(chooseAnswer('schedule', withVerdict(noProgress, '1 0', true)).answer).toEqual({ moves: [1, 0] });
});
