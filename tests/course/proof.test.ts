import { expect, test } from 'vitest';
import { formatProblem } from '../../src/course/problem';
import { code, doubler, edited, lesson, predict, sound, writeCourse } from './fixture';
import { proveCourse } from './prove';

const example = `${lesson}/examples/hello`;
const race = 'Task other = Task.Run(() => Console.WriteLine("b"));\nConsole.WriteLine("a");\nawait other;\n';
const problemsOf = (root) => proveCourse(root).problems.map((problem) => formatProblem(problem));

test('a sound course has no problems, even with a racy example that pins each ending', () => {
  const pinned = 'output: "a\\nb"\nalternatives:\n  - output: "b\\na"\n';
  expect(problemsOf(writeCourse({ [`${example}.cs`]: race, [`${example}.yaml`]: pinned }))).toEqual([]);
});

test.each([
  ['another output', edited(`${example}.cs`, '"hello"', '"bye"'), /hello.yaml:2: .*prints something else:\s+bye/],
  ['another time', edited(`${example}.cs`, '100', '900'), /hello.yaml:1: .*takes 900 ms/],
  [
    'another outcome',
    edited(`${example}.yaml`, /$/, 'outcome: deadlock'),
    /hello.yaml:4: .*is completed, not deadlock/,
  ],
  ['a finding that is not made', edited(`${example}.yaml`, /$/, 'findings: [ui-freeze]'), /hello.yaml:4: .*are \[\]/],
  ['an example that does not compile', edited(`${example}.cs`, '"hello"', 'hello'), /hello.cs:2: CS0103/],
  ['an unpinned race', { [`${example}.cs`]: race, [`${example}.yaml`]: 'output: "a\\nb"' }, /On schedule .*\s+b\s+a/],
  ['an impossible ending', edited(`${example}.yaml`, /$/, 'alternatives:\n  - output: x'), /hello.yaml:5: No other/],
  ['a racy prediction', { [`${predict}/program.cs`]: race }, /program.cs:1: .*more than one answer/],
  [
    'no right choice',
    edited(`${predict}/exercise.yaml`, 'ask: order', 'ask: output\nchoices: [a, b]'),
    /exercise.yaml:4: No choice/,
  ],
  ['a starter that passes', { [`${code}/starter.cs`]: sound[`${code}/solution.cs`] }, /starter.cs:1: .*already meets/],
  ['a starter that does not compile', { [`${code}/starter.cs`]: doubler('return m;') }, /starter.cs:1: CS0103/],
  [
    'a solution that fails',
    { [`${code}/solution.cs`]: doubler('return 4;') },
    /solution.cs:1: .*fails "Doubles three"/,
  ],
  ['a right answer that fails', { [`${code}/right/add.cs`]: doubler('return 6;') }, /add.cs:1: .*fails "Doubles two"/],
  [
    'a wrong answer that passes',
    edited(`${code}/wrong/square.cs`, 'n * n', 'n * 2'),
    /square.cs:1: .*meets every goal/,
  ],
  [
    'the wrong goal named',
    edited(`${code}/wrong/square.cs`, 'three', 'two'),
    /meets the goal .*\n.*\n\s+Doubles three/,
  ],
  ['an unknown goal named', edited(`${code}/wrong/square.cs`, 'three', 'four'), /no goal "Doubles four"/],
  ['checks that do not compile', edited(`${code}/checks.cs`, 'Equal(6', 'Equal(six'), /checks.cs:5: CS0103/],
  ['no goals', { [`${code}/checks.cs`]: 'public class Checks { }' }, /checks.cs:1: .*no goals/],
  ['two goals with one name', edited(`${code}/checks.cs`, 'Doubles two', 'Doubles three'), /checks.cs:5: Two goals/],
  ['nothing to run', { [`${code}/support.cs`]: null }, /solution.cs:1: Running the solution/],
  ['a dead link', edited('index.mdx', '/basics/', '/basic/'), /^index.mdx:5: .*nowhere.*\n.*\/basics\/waiting\//],
  ['a dead anchor', edited('index.mdx', '#try-it', '#try'), /^index.mdx:5: .*no heading.*\n.*#try-it/],
])('a course with %s is not proved', (_, changes, expected) => {
  expect(problemsOf(writeCourse(changes))).toEqual([expect.stringMatching(expected)]);
});

test.each(['![A](my%20chart.png)', '![A](<my chart.png>)', '![A][a]\n\n[a]: <my chart.png>', '![A](caf%C3%A9.png)'])(
  'the picture of %j is found, as a build finds it',
  (text) => {
    const pictures = { 'my chart.png': '', 'café.png': '' };
    expect(problemsOf(writeCourse({ ...pictures, 'index.mdx': `${sound['index.mdx']}\n${text}\n` }))).toEqual([]);
  },
);
