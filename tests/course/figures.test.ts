import { expect, test } from 'vitest';
import { readCourse } from '../../src/course/load';
import { formatProblem } from '../../src/course/problem';
import { edited, lesson, writeCourse } from './fixture';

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
