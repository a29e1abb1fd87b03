import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeFolder } from './fixture';
import { proveCourse } from './prove';

const at = 'basics/racing/exercises/lose-one';
const lostUpdate = readFileSync('tests/stepping/puzzles/lost-update.cs', 'utf8');

function problemsOf(goal: string, program: string | null = lostUpdate) {
  const root = writeFolder({
    'course.yaml':
      'format: 1\nid: tiny\ntitle: Tiny\nchapters:\n  - id: basics\n    title: Basics\n    lessons: [racing]\n',
    'index.mdx': '---\ntitle: Home\n---\n',
    'basics/racing/index.mdx': '---\ntitle: Racing\n---\n\n<Exercise name="lose-one" />\n',
    [`${at}/exercise.yaml`]: `kind: schedule\ntitle: Lose one\ntask: Lose one.\nexplanation: Both read 0.\ngoal: ${goal}\n`,
    [`${at}/program.cs`]: program,
  });
  return proveCourse(root).problems;
}

test('a goal that some moves reach and others miss is sound', () => {
  expect(problemsOf('{ output: "1" }')).toEqual([]);
});

test('an unreachable goal is refused, with the endings that can be reached', () => {
  const [problem, ...others] = problemsOf('{ output: "0" }');
  expect(others).toEqual([]);
  expect(problem).toMatchObject({ path: `${at}/exercise.yaml`, line: 5 });
  expect(problem.message).toMatch(/^No moves reach this goal\..*printed:\n {2}2\n.*printed:\n {2}1$/s);
});

test.for([
  ['a race that does not matter to the goal', '{ outcome: completed }', lostUpdate],
  ['no choice at all', '{ output: "1" }', 'Console.WriteLine(1);'],
])('a goal that cannot be missed is refused: %s', ([, goal, program]) => {
  expect(problemsOf(goal, program)).toMatchObject([{ message: 'This goal is reached whatever the learner does.' }]);
});

test.for([
  ['{}', lostUpdate, /expected an outcome or an output/],
  ['{ outcome: limit }', lostUpdate, /completed, crashed or deadlock/],
  ['{ output: "1" }', 'int x = ;', /CS1525/],
  ['{ output: "1" }', null, /program whose scheduler/],
] as const)('the goal %s with the program %s is refused by its cause', ([goal, program, cause]) => {
  const problems = problemsOf(goal, program);
  expect(problems.map(({ message, repair }) => `${message} ${repair}`)).toEqual([expect.stringMatching(cause)]);
});
