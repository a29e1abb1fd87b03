import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { MarkerProcess } from '../../src/cli/gradebook/marker-process';
import { questionsOf } from '../../src/course/gradebook/rubric';
import { doubler, writeFolder } from '../course/fixture';
import { bytesOf, classRubric, fitted, handIn, right, writeClassCourse } from '../gradebook/fixture';
import { awaitLab } from './await-lab';

const gradebook = (cwd, line) => awaitLab(cwd, ['gradebook', '--course', writeClassCourse(), ...line.split(' ')]);
const sample = readFileSync('tests/stored/hand-in-1.json');

test('grades a folder with a ZIP in it, and reports bad input by name', async () => {
  const folder = writeFolder({
    'got/zoe.json': sample,
    'got/.DS_Store': 'litter',
    'got/more/lms.zip': zipSync({
      'bo.json': bytesOf(handIn('Bo', '8', { 'waiting/double': fitted })),
      'cy.json': bytesOf(handIn('Cy', '9', { 'waiting/double': { code: doubler('return await TwiceAsync(n);') } })),
      'di.json': bytesOf('{"format":'),
    }),
    'got/roster.csv': 'Name;ID\nZoe Example;7\nBo;8\nCy;9\nDi;10\n',
  });
  const { status, stdout, stderr } = await gradebook(folder, 'got got/zoe.json --roster got/roster.csv');
  expect(stdout.split('\r\n').map((line) => line.split(',').slice(0, 3).join())).toEqual([
    'Name,ID,Total',
    'Zoe Example,7,5.3',
    'Bo,8,0',
    'Cy,9,0',
    'Di,10,',
    '',
  ]);
  expect(stderr.split('\n').slice(-6)).toEqual([
    'Grading [########################] 5/5',
    expect.stringMatching(/^problem: got\/more\/lms.zip\/di.json: It is cut short/),
    expect.stringMatching(/^problem: got\/more\/lms.zip\/cy.json: The answer of Cy \(9\) to waiting\/double .*runaway/),
    expect.stringMatching(/^note: Di \(10\): On the roster/),
    'Graded 3 hand-ins, with 5 distinct answers: 2 problems.',
    '',
  ]);
  expect(status).toBe(1);
});

test('writes one assignment to a file', async () => {
  const folder = writeFolder({ 'zoe.json': sample, 'out.json': 'from the last run' });
  expect(await gradebook(folder, '. --assignment two --format json --out out.json')).toMatchObject({
    status: 0,
    stdout: '',
  });
  const { learners, notices } = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'));
  expect(notices).toEqual([]);
  expect(learners).toMatchObject([
    { name: 'Zoë Example', score: 0.2, exercises: { 'waiting/race': { status: 'passed' } } },
  ]);
});

test.for([
  ['gone.json', /no file or folder gone.json/],
  ['a.json --assignment three', /Its assignments are one, two/],
  ['a.json --roster b.json', /roster b.json cannot be used. No line of headings/],
  ['a.json --out b.json', /would replace b.json/],
  ['a.json --out wide.json', /would replace wide.json/],
  ['a.json b.json --format gradescope', /for one learner/],
] as const)('%s is a wrong call', async ([line, cause]) => {
  const folder = writeFolder({ 'a.json': handIn('Ada'), 'b.json': handIn('Bo') });
  writeFileSync(join(folder, 'wide.json'), `\ufeff${handIn('Cy')}`, 'utf16le');
  expect(await gradebook(folder, line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
});

test('an answer that runs its process out of memory is followed by a fresh process', async () => {
  const worker = new MarkerProcess(64);
  onTestFinished(() => worker.close());
  const [question] = questionsOf(classRubric());
  const mark = (answer) => worker.mark({ question, answer, triesEveryGoal: false }, new AbortController().signal);
  const greedy = doubler('var all = new List<object[]>(); while (true) all.Add(new object[9_000_000]);');
  await expect(mark({ code: greedy })).rejects.toThrow(/out of memory/);
  expect(await mark(right)).toMatchObject({ status: 'passed' });
});
