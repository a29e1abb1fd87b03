import type { Assignment, Course, Exercise, Page } from './course';
import { nearest } from './nearest';
import type { SettingPath, Settings } from './settings';

interface Listed extends Pick<Assignment, 'id' | 'title'> {
  readonly exercises: Readonly<Record<string, number>>;
}

/** What is graded. A course that names no assignments has one for each chapter, with a point for each exercise. */
export function assignmentsOf({ assignments, chapters }: Course): readonly Assignment[] {
  if (assignments.length > 0) return assignments;
  return chapters
    .map(({ id, title, lessons }) => ({
      id,
      title,
      exercises: lessons.flatMap(({ exercises }) => exercises.map(({ id }) => ({ id, points: 1 }))),
    }))
    .filter(({ exercises }) => exercises.length > 0);
}

/** The exercise `lesson/name`, or all of the lesson `lesson`; none after reporting that there is no such thing. */
export function namedExercises(
  name: string,
  lessons: readonly Page[],
  settings: Settings,
  setting: SettingPath,
): Exercise[] {
  const all = lessons.flatMap(({ exercises }) => exercises);
  const found = all.filter(({ id }) => id === name || id.startsWith(`${name}/`));
  if (found.length > 0) return found;
  const lesson = lessons.find(({ id }) => id === name.split('/')[0]);
  const offer = lesson?.exercises.length
    ? `That lesson has ${lesson.exercises.map(({ id }) => id).join(', ')}.`
    : 'Write LESSON/EXERCISE or LESSON, of a lesson that stands under "chapters" and has exercises.';
  const hint = lesson
    ? ''
    : nearest(
        name,
        [...lessons, ...all].map(({ id }) => id),
      );
  settings.report(setting, `The course has no exercise "${name}".`, hint + offer);
  return [];
}

export function loadAssignments(listed: readonly Listed[], lessons: readonly Page[], settings: Settings): Assignment[] {
  const assigned = new Map<string, string>();
  return listed.map(({ id, title, exercises }, index) => {
    for (const field of ['id', 'title'] as const) {
      if (listed.findIndex((other) => other[field] === listed[index][field]) === index) continue;
      const repair = `Give each its own ${field}, because it names a column of the gradebook.`;
      settings.report(
        ['assignments', index, field],
        `Two assignments have the ${field} "${listed[index][field]}".`,
        repair,
      );
    }
    const items = Object.entries(exercises).flatMap(([name, points]) => {
      const setting = ['assignments', index, 'exercises', name];
      return namedExercises(name, lessons, settings, setting).map((exercise) => {
        const earlier = assigned.get(exercise.id);
        if (earlier)
          settings.report(setting, `${exercise.id} is already in "${earlier}".`, 'Assign each exercise once.');
        assigned.set(exercise.id, title);
        return { id: exercise.id, points };
      });
    });
    return { id, title, exercises: items };
  });
}
