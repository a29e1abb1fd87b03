/** What an instructor's course.yaml can do with the built-in course. */
import { expect, test } from 'vitest';
import { assignmentsOf } from '../../src/course/assignments';
import { builtInCourse } from '../../src/course/built-in';
import { lessonsOf } from '../../src/course/course';
import { loadCourse } from '../../src/course/load';
import { formatProblem } from '../../src/course/problem';
import { lesson, sound, writeCourse } from './fixture';
import { proveCourse } from './prove';

const outline = (more) => ({ 'course.yaml': `${sound['course.yaml']}${more}\n` });
const load = (more, files) => loadCourse(writeCourse({ ...outline(more), ...files }));
const page = (more) => ({ [`${lesson}/index.mdx`]: `${sound[`${lesson}/index.mdx`]}\n${more}\n` });
const secret = (expected) =>
  `public class Secret {\n[Xunit.Fact(DisplayName = "Ten")] public async Task Ten() => Xunit.Assert.Equal(${expected}, await Doubler.TwiceAsync(10)); }`;
const homework = (lines) =>
  `assignments:\n  - id: one\n    title: One\n    exercises:\n      ${lines.join('\n      ')}`;

test('built-in lessons are picked by name, in the order given, under the chapter that lists them', () => {
  const lessons = lessonsOf(load('      - result-deadlock\n      - why-async'));
  expect(lessons.map(({ slug, isBorrowed }) => [slug, isBorrowed])).toEqual([
    ['basics/waiting', false],
    ['basics/result-deadlock', true],
    ['basics/why-async', true],
  ]);
  expect(lessons[1].exercises.map(({ id }) => id)).toContain('result-deadlock/unfreeze-report');
});

test('a built-in chapter is taken whole by its id', () => {
  const [original] = loadCourse(builtInCourse()).chapters;
  const { title, lessons } = load(`  - id: ${original.id}`).chapters[1];
  expect([title, lessons.map(({ slug }) => slug)]).toEqual([original.title, original.lessons.map(({ slug }) => slug)]);
});

test("an instructor's lesson wins over a built-in one of the same name", () => {
  const course = load('      - why-async', { 'basics/why-async/index.mdx': '---\ntitle: Mine\n---\n' });
  expect(lessonsOf(course)[1]).toMatchObject({ title: 'Mine', isBorrowed: false });
});

test('without assignments, each chapter is one; a lesson in an assignment stands for its exercises', () => {
  const worth = (points) => ['waiting/guess', 'waiting/double'].map((id) => ({ id, points }));
  expect(assignmentsOf(load(''))).toEqual([{ id: 'basics', title: 'Basics', exercises: worth(1) }]);
  expect(assignmentsOf(load(homework(['waiting: 2.5'])))).toEqual([{ id: 'one', title: 'One', exercises: worth(2.5) }]);
});

test('solutions are withheld, except those that are named', () => {
  expect(load('').withheld).toEqual([]);
  expect(load('withholdSolutions: true\nshowSolutions: [waiting/guess]').withheld).toEqual(['waiting/double']);
});

test('a private check that the right answers pass is accepted', () => {
  const { course, problems } = proveCourse(writeCourse({ 'private/waiting/double.cs': secret(20) }));
  expect(problems).toEqual([]);
  expect(Object.keys(course.privateChecks)).toEqual(['waiting/double']);
});

test.each([
  ['a misspelt built-in lesson', outline('      - why-asnyc'), /course.yaml:9: .*\n.*Did you mean "why-async"/],
  [
    'a chapter with no lessons',
    outline('  - id: more\n    title: More'),
    /course.yaml:9: .*"lessons".*\n.*foundations/,
  ],
  ['a missing logo', outline('logo: crest.png'), /course.yaml:9: There is no file crest.png/],
  ['a logo outside the course', outline('logo: ../crest.png'), /course.yaml:9: .*in the course's folder/],
  ['an unknown exercise', outline(homework(['waiting/triple: 1'])), /course.yaml:13: .*\n.*waiting\/double/],
  ['negative points', outline(homework(['waiting/double: -1'])), /course.yaml:13: .*cannot be -1/],
  ['an exercise assigned twice', outline(homework(['waiting: 1', 'waiting/double: 2'])), /course.yaml:14: .*already/],
  [
    'a route off the course',
    outline('routes:\n  - title: R\n    lessons: [wating]'),
    /course.yaml:11: .*\n.*"waiting"/,
  ],
  ['a private check of nothing', { 'private/waiting/doubel.cs': secret(20) }, /doubel.cs:1: .*\n.*"waiting\/double"/],
  [
    'an unfair private check',
    { 'private/waiting/double.cs': secret(21) },
    /private\/waiting\/double.cs:2: .*a right answer/,
  ],
  ['a private check that does not compile', { 'private/waiting/double.cs': secret('x') }, /double.cs:2: CS0103/],
  ['a generic type outside backticks', page('It returns Task<int> at once.'), /index.mdx:13: .*MDX.*\n.*backticks/],
  ['braces outside backticks', page('It prints {name}.'), /index.mdx:13: \{name\} would be run/],
  ['an unknown tag', page('<Quiz name="a" />'), /index.mdx:13: There is no tag <Quiz>/],
])('%s is reported with its file, line and repair', (_, changes, expected) => {
  expect(formatProblem(proveCourse(writeCourse(changes)).problems[0])).toMatch(expected);
});
