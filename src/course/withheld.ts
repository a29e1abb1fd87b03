import { namedExercises } from './assignments';
import type { CodeExercise, Page } from './course';
import type { Settings } from './settings';

interface Listed {
  readonly withholdSolutions: boolean;
  readonly showSolutions: readonly string[];
}

/** The ids of the exercises whose solutions stay out of the site. */
export function loadWithheld(listed: Listed, lessons: readonly Page[], settings: Settings): string[] {
  const shown = listed.showSolutions.flatMap((name, index) =>
    namedExercises(name, lessons, settings, ['showSolutions', index]),
  );
  if (!listed.withholdSolutions) return [];
  return lessons.flatMap((lesson) => {
    const withheld = lesson.exercises.filter((exercise) => !shown.includes(exercise));
    const stages = lesson.exercises.filter((one): one is CodeExercise => one.kind === 'code' && !!one.graded.file);
    if (stages.slice(0, -1).some((stage) => withheld.includes(stage))) {
      settings.report(
        ['withholdSolutions'],
        `The solutions of "${lesson.id}" cannot be withheld, because each of its stages starts from those before it.`,
        `Add "${lesson.id}" to the list "showSolutions", or leave that lesson out.`,
      );
    }
    return withheld.map(({ id }) => id);
  });
}
