import { strToU8 } from 'fflate';
import { collect } from '../../src/course/gradebook/collect';
import { writeHandIn } from '../../src/course/gradebook/hand-in';
import { rubricOf } from '../../src/course/gradebook/rubric';
import { sourceOfBytes } from '../../src/course/gradebook/source';
import { loadCourse } from '../../src/course/load';
import { doubler, lesson, sound, writeCourse } from '../course/fixture';

export const right = { code: doubler('return n * 2;') };
export const wrong = { code: doubler('return n * n;') };
/** It meets the checks that learners can read, and no other. */
export const fitted = { code: doubler('return n == 2 ? 4 : 6;') };

/** The small course, with an exercise of each kind, two assignments and a private check. */
export const writeClassCourse = (changes = {}) =>
  writeCourse({
    'course.yaml': `${sound['course.yaml']}assignments:
  - { id: one, title: Week 1, exercises: { waiting/double: 5, waiting/guess: 0.1 } }
  - { id: two, title: Week 2, exercises: { waiting/race: 0.2 } }
`,
    [`${lesson}/index.mdx`]: `${sound[`${lesson}/index.mdx`]}\n<Exercise name="race" />\n`,
    [`${lesson}/exercises/race/exercise.yaml`]:
      'kind: schedule\ntitle: Race\ntask: Race.\nexplanation: Raced.\ngoal: { output: ba }\n',
    [`${lesson}/exercises/race/program.cs`]:
      'Task other = Task.Run(() => Console.Write("b"));\nConsole.Write("a");\nawait other;\n',
    'private/waiting/double.cs': `using Xunit;
public class Hidden
{
    [Fact(DisplayName = "Doubles ten")] public async Task Ten() => Assert.Equal(20, await Doubler.TwiceAsync(10));
}
`,
    ...changes,
  });

export const classRubric = (changes = {}) => rubricOf(loadCourse(writeClassCourse(changes)));

export function handIn(name, id = '', answers: object = { 'waiting/double': right }, changes = {}) {
  const made = { course: 'tiny', learner: { name, id }, createdAt: '2026-03-01T12:00:00.000Z', ...changes };
  return writeHandIn({ ...made, answers: new Map(Object.entries(answers)) });
}

export const bytesOf = (content) => (typeof content === 'string' ? strToU8(content) : content);

export const collectFiles = (files, rubric = classRubric()) =>
  collect(
    Object.entries(files).map(([path, content]) => sourceOfBytes(path, bytesOf(content))),
    rubric,
  );

export const told = ({ notices }) => notices.map(({ about, message }) => `${about}: ${message}`);
