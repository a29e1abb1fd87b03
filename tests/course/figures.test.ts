import { expect, test } from 'vitest';
import { pagesOf } from '../../src/course/course';
import { drawnRun } from '../../src/course/drawn-run';
import { loadCourse, readCourse } from '../../src/course/load';
import { formatProblem } from '../../src/course/problem';
import { serverView } from '../engine';
import { code, doubler, edited, lesson, sound, writeCourse } from './fixture';

const problemsWith = (tag: string, more = {}) =>
  readCourse(writeCourse({ ...edited(`${lesson}/index.mdx`, '## Try', `${tag}\n## Try`), ...more })).problems.map(
    (problem) => formatProblem(problem),
  );

test.each([
  '<Timeline example="hello">The wait.</Timeline>',
  "<Timeline\n  example = 'hello'\n>\n`Main`\n</Timeline>",
  '`<Timeline example="nothing" />`',
])('%j is accepted', (tag) => {
  expect(problemsWith(tag)).toEqual([]);
});

test.each([
  ['<Timeline example="helo">A</Timeline>', /index.mdx:7: There is no example "helo" to draw.*\n.*name one of: hello/],
  ['<Timeline>A</Timeline>', /index.mdx:7: This <Timeline> names no example/],
  ['<Timeline example={name}>A</Timeline>', /names no example/],
  ['<Timeline name="hello">A</Timeline>', /has no setting "name".*\n.*example="/],
  ['<Timeline example="hello" host="wpf">A</Timeline>', /has no setting "host"/],
  ['<Timeline example="hello" />', /has no caption/],
  ['<Timeline example="hello"> </Timeline>', /has no caption/],
])('%j is reported once, with a repair', (tag, expected) => {
  expect(problemsWith(tag)).toEqual([expect.stringMatching(expected)]);
});

test('an example that does not run cannot be drawn', () => {
  const pinned = { [`${lesson}/examples/hello.yaml`]: 'outcome: compile-error\noutput: ""\n' };
  expect(problemsWith('<Timeline example="hello">A</Timeline>', pinned)).toEqual([
    expect.stringMatching(/its outcome is compile-error/),
  ]);
});

const served = {
  [`${lesson}/examples/slow.cs`]: 'await AwaitLab.Simulate.Requests(8, 10, () => Thread.Sleep(100));\n',
  [`${lesson}/examples/slow.yaml`]: 'host: aspnetcore\noutput: ""\n',
  [`${lesson}/examples/fast.cs`]: 'await AwaitLab.Simulate.Requests(8, 10, () => Task.Delay(100));\n',
  [`${lesson}/examples/fast.yaml`]: 'host: aspnet\noutput: ""\n',
};
const problemsWithLoad = (tag: string) =>
  problemsWith(`${tag}\n<Example name="slow" />\n<Example name="fast" />`, served);

test('a load compares two examples that run on servers', () => {
  expect(problemsWithLoad('<Load before="slow" after="fast">No queue.</Load>')).toEqual([]);
});

test.each([
  [
    '<Load before="slow">A</Load>',
    /index.mdx:7: This <Load> names no example as "after".*\n.*before="..." after="..."/,
  ],
  ['<Load after="fast">A</Load>', /names no example as "before"/],
  ['<Load example="slow">A</Load>', /A <Load> has no setting "example"/],
  ['<Load before="slow" after="quick">A</Load>', /There is no example "quick" to draw/],
  ['<Load before="hello" after="fast">A</Load>', /"hello" has no server to draw.*console.*\n.*host: aspnetcore/],
  ['<Load before="double" after="fast">A</Load>', /exercise "double" has no server.*\n.*hosts: \[aspnetcore\]/],
  ['<Load before="guess" after="fast">A</Load>', /no example "guess".*\n.*name one of: fast, hello, slow, double/],
  ['<Timeline example="double">A</Timeline>', /There is no example "double" to draw/],
  ['<Load before="slow" after="slow">A</Load>', /compares an example with itself/],
  ['<Load before="slow" after="fast" />', /This <Load> has no caption/],
  ['<Load before="slow" after="fast"> </Load>', /has no caption/],
  ['<Timeline example="slow" after="fast">A</Timeline>', /A <Timeline> has no setting "after"/],
])('%j is reported once, with a repair', (tag, expected) => {
  expect(problemsWithLoad(tag)).toEqual([expect.stringMatching(expected)]);
});

test("a load that names an exercise draws its starter's run before, and its solution's after", () => {
  const folder = writeCourse({
    ...edited(`${lesson}/index.mdx`, '## Try', '<Load before="double" after="double">No queue.</Load>\n## Try'),
    [`${code}/exercise.yaml`]: `${sound[`${code}/exercise.yaml`]}hosts: [aspnetcore]\n`,
    [`${code}/starter.cs`]: doubler('Thread.Sleep(100); return n;'),
    [`${code}/solution.cs`]: doubler('await Task.Delay(100); return n * 2;'),
    [`${code}/support.cs`]:
      'static class Demo { static Task Main() => AwaitLab.Simulate.Requests(3, 10, n => Doubler.TwiceAsync(n)); }',
  });
  const page = pagesOf(loadCourse(folder)).find(({ slug }) => slug === lesson);
  expect(serverView(drawnRun(page, 'double', 'starter'))).toMatchObject({ answered: 3, peak: { blocked: 3 } });
  expect(serverView(drawnRun(page, 'double', 'solution'))).toMatchObject({ answered: 3, peak: { blocked: 0 } });
});
