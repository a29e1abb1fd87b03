import { expect, test } from 'vitest';
import { exercisesOf } from '../../src/course/course';
import { formatProblem } from '../../src/course/problem';
import { grade } from '../engine';
import { lesson, sound, writeCourse } from './fixture';
import { proveCourse } from './prove';

const part = (name, body) => `public static class ${name} { public static int Of(int n) => ${body}; }\n`;
const stage = (name, file, starter, solution, expected) => ({
  [`${lesson}/exercises/${name}/exercise.yaml`]: `kind: code\ntitle: T\ntask: Mend it.\nfile: ${file}.cs\n`,
  [`${lesson}/exercises/${name}/starter.cs`]: part(file, starter),
  [`${lesson}/exercises/${name}/solution.cs`]: part(file, solution),
  [`${lesson}/exercises/${name}/checks.cs`]: `public class Checks { [Xunit.Fact] public void Adds() => Xunit.Assert.Equal(${expected}, Bill.Of(10)); }`,
});
const staged = {
  [`${lesson}/index.mdx`]: `${sound[`${lesson}/index.mdx`]}\n<Exercise name="one" />\n<Exercise name="two" />\n<Exercise name="three" />\n`,
  [`${lesson}/app/Bill.cs`]: part('Bill', 'Tax.Of(n) + 100 / Tip.Of(n)'),
  [`${lesson}/app/support.cs`]: 'static class Demo { static void Main() => Console.WriteLine(Bill.Of(1)); }',
  ...stage('one', 'Tax', '0', 'n', 110),
  ...stage('two', 'Tip', '1', '2', 60),
  ...stage('three', 'Tax', 'n', '2 * n', 70),
};
const problemsOf = (changes) =>
  proveCourse(writeCourse({ ...staged, ...changes })).problems.map((problem) => formatProblem(problem));

test('each stage has the earlier solutions and the later starters, and its answer has its own name', () => {
  const { course, problems } = proveCourse(writeCourse(staged));
  expect(problems).toEqual([]);
  const named = (wanted) => exercisesOf(course).find(({ name }) => name === wanted);
  const { graded } = named('two');
  expect(named('one').stages).toEqual({ 'Tip.cs': { stage: 2, isMended: false } });
  expect(named('two').stages).toEqual({ 'Tax.cs': { stage: 1, isMended: true } });
  expect(graded.application.map(({ name }) => name)).toEqual(['Bill.cs', 'Tax.cs']);
  expect(grade(graded, part('Tip', 'x')).diagnostics).toMatchObject([{ code: 'CS0103', file: 'Tip.cs' }]);
  expect(grade(graded, part('Tip', '0')).checks[0].message).toMatch(/at line 1 of Bill.cs.*DivideByZero/);
});

test.each([
  ['an error in a fixed file', { [`${lesson}/app/Bill.cs`]: part('Bill', 'y') }, /app\/Bill.cs:1: CS0103/],
  ['a file that a stage edits', { [`${lesson}/app/Tax.cs`]: part('Tax', '1') }, /app\/Tax.cs:1: A stage edits/],
  ['a file that is not C#', { [`${lesson}/app/notes.txt`]: 'x' }, /notes.txt:1: Nothing uses this/],
])('%s is reported at its place', (_, changes, problem) => {
  expect(problemsOf(changes)[0]).toMatch(problem);
});
