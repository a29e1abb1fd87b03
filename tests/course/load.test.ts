import { describe, expect, test } from 'vitest';
import { exercisesOf } from '../../src/course/course';
import { loadCourse, readCourse } from '../../src/course/load';
import { predictionOf } from '../../src/course/prediction';
import { formatProblem } from '../../src/course/problem';
import { code, edited, lesson, predict, sound, writeCourse } from './fixture';

const page = `${lesson}/index.mdx`;

test("loads a course, with exercises in their page's order", () => {
  const course = loadCourse(writeCourse());
  expect(exercisesOf(course).map(({ id }) => id)).toEqual(['waiting/guess', 'waiting/double']);
  expect(course.chapters[0].lessons[0]).toMatchObject({
    slug: lesson,
    title: 'Waiting',
    examples: [{ name: 'hello', host: 'console', pinned: { outcome: 'completed', output: 'hello\n' } }],
  });
  expect(exercisesOf(course)[1]).toMatchObject({ graded: { hosts: ['console'] }, wrong: [{ fails: 'Doubles three' }] });
});

test.each([
  ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('files saved with %s load like clean ones', (_, encode) => {
  const clean = { ...sound, ...edited('course.yaml', 'Tiny', 'Café') };
  const saved = Object.fromEntries(Object.entries(clean).map(([path, text]) => [path, encode(text)]));
  expect(loadCourse(writeCourse(saved))).toEqual(loadCourse(writeCourse(clean)));
});

test('tags in code and comments, and litter in folders, are ignored', () => {
  const mention = '`<Example name="a" />`\n\n```mdx\n<Example name="b" />\n```\n\n{/* <Exercise name="c" /> */}\n';
  const changes = { [page]: sound[page] + mention, [`${code}/.DS_Store`]: '', [`${lesson}/examples/hello.cs~`]: '' };
  expect(readCourse(writeCourse(changes)).problems).toEqual([]);
});

describe('an authoring mistake is reported once, at its place, with a repair', () => {
  test.each([
    [edited('course.yaml', 'format: 1', 'format: 2'), /^course.yaml:1: .*"format" cannot be 2.*\n.*which is 1/],
    [edited('course.yaml', 'title: Tiny', 'title: a: b'), /^course.yaml:3: This is not valid YAML/],
    [edited('course.yaml', 'title: Tiny', 'title: *Tiny*'), /^course.yaml:\d: This is not valid YAML/],
    [edited('course.yaml', '    title: Basics\n', ''), /^course.yaml:5: .*"title" of item 1 of "chapters" is missing/],
    [edited('course.yaml', '- waiting', '- waiting\n      - ../up'), /^course.yaml:9: .*lower-case letters/],
    [
      edited('course.yaml', '- waiting', '- waiting\n      - later'),
      /^course.yaml:9: There is no folder basics\/later/,
    ],
    [edited('course.yaml', '- waiting', '- waiting\n      - waiting'), /^course.yaml:9: .*already taken/],
    [{ 'course.yaml': '- a list' }, /^course.yaml:1: This file should hold settings/],
    [{ 'basics/stray/index.mdx': '' }, /^basics\/stray\/index.mdx:1: .*not part of the course/],
    [{ 'index.mdx': 'No title' }, /^index.mdx:1: This page has no title/],
    [edited(page, '## Try', '<Example name="helo" />\n## Try'), /index.mdx:7: There is no example "helo".*\n.*hello/],
    [edited(page, '## Try', '<Example name="hello" />\n## Try'), /index.mdx:7: .*shown twice/],
    [edited(page, '<Exercise name="guess" />', ''), /exercises\/guess:1: No page shows this exercise/],
    [{ [`${lesson}/examples/hello.yaml`]: null }, /hello.yaml:1: This file is missing/],
    [edited(`${code}/exercise.yaml`, /$/, 'hosts: [wfp]\n'), /exercise.yaml:4: .*"wfp".*"wpf"/],
    [edited(`${code}/exercise.yaml`, /$/, 'hint: Look.\n'), /exercise.yaml:4: There is no setting "hint".*\n.*hints/],
    [edited(`${code}/exercise.yaml`, /$/, 'allow: [limit]\n'), /exercise.yaml:4: .*cannot be "limit"/],
    [{ [`${code}/solution.cs`]: null }, /solution.cs:1: This file is missing/],
    [{ [`${code}/Solution2.cs`]: '' }, /Solution2.cs:1: Nothing uses this/],
    [edited(`${code}/wrong/square.cs`, '// fails', '//'), /square.cs:1: .*does not name the goal/],
    [edited(`${predict}/exercise.yaml`, 'ask: order', 'ask: output'), /nothing to pick from/],
  ])('mistake %#', (changes, expected) => {
    const root = writeCourse(changes);
    expect(readCourse(root).problems.map((problem) => formatProblem(problem))).toEqual([
      expect.stringMatching(expected),
    ]);
    expect(() => loadCourse(root)).toThrow(root);
  });
});

describe('a prediction', () => {
  const run = { outcome: 'deadlock', stdout: 'a\nb\n' };

  test.each(['a\nb', 'b\na', 'a\nb\na', 'x\ny\nz\nw'])(
    'never offers the lines of %j in their right order',
    (stdout) => {
      const { shuffled, answer } = predictionOf({ ask: 'order' }, { ...run, stdout });
      expect(answer).toEqual(stdout.split('\n'));
      expect(shuffled).not.toEqual(answer);
      expect(shuffled.toSorted()).toEqual(answer.toSorted());
    },
  );

  test('takes the right choice from the run', () => {
    const { choices, answer } = predictionOf({ ask: 'outcome' }, run);
    expect(choices[answer]).toMatch(/hangs/);
    expect(predictionOf({ ask: 'output', choices: ['b\na\n', 'a\nb'] }, run).answer).toBe(1);
  });
});

test('what an exercise expects loses its backticks, because a diagnostic is plain text', () => {
  const changes = edited(`${code}/exercise.yaml`, 'task:', 'expects: a class `Doubler`\ntask:');
  expect(exercisesOf(loadCourse(writeCourse(changes)))[1]).toMatchObject({ graded: { expects: 'a class Doubler' } });
});
