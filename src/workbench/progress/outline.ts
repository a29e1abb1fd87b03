/** The course as the progress views need it, and where a learner stands in it. */
import { progressKey, type Standing, standingOf } from '../../course/progress';
import { lmsLink } from '../hosting/scorm/link';
import { learnerStorage } from './learner-storage';
import { attempt, type ProgressStore } from './store';

export interface LessonOutline {
  readonly id: string;
  readonly title: string;
  readonly url: string;
  readonly exercises: readonly { readonly id: string; readonly title: string; readonly url: string }[];
}

export interface CourseOutline {
  readonly id: string;
  readonly chapters: readonly { readonly title: string; readonly lessons: readonly LessonOutline[] }[];
}

export type Standings = (exercise: string) => Standing;

export interface Tally {
  readonly standing: Standing;
  readonly solved: number;
  readonly count: number;
}

/** The lesson that was open last, and the exercise that was last used in it. */
export interface Place {
  readonly lesson: string;
  readonly exercise?: string;
}

export function standingsIn(store: ProgressStore, course: string): Standings {
  return (exercise) => standingOf(store.read(progressKey(course, exercise)).progress);
}

export function lessonsOf(course: CourseOutline): LessonOutline[] {
  return course.chapters.flatMap(({ lessons }) => lessons);
}

export function tally(exercises: readonly string[], standings: Standings): Tally {
  const all = exercises.map(standings);
  const solved = all.filter((each) => each === 'solved').length;
  const isUntouched = all.every((each) => each === 'untouched');
  return {
    standing: isUntouched ? 'untouched' : solved === all.length ? 'solved' : 'started',
    solved,
    count: all.length,
  };
}

const placeKey = (course: string): string => `await-lab-place:${encodeURIComponent(course)}`;

export function readPlace(course: string): Place | undefined {
  const stored = attempt(() => JSON.parse(learnerStorage().getItem(placeKey(course)) ?? ''));
  return stored?.version === 1 ? stored : undefined;
}

/** A place that cannot be saved is no loss worth a warning. */
export function savePlace(course: string, place: Place): void {
  lmsLink()?.visited(place);
  attempt(() => learnerStorage().setItem(placeKey(course), JSON.stringify({ version: 1, ...place })));
}

/** Where to go on. With no place to go by, as after an import, that is the last lesson with any work in it. */
export function whereToContinue(
  course: CourseOutline,
  place: Place | undefined,
  standings: Standings,
): { readonly title: string; readonly url: string } | undefined {
  const lessons = lessonsOf(course);
  const lesson =
    lessons.find(({ id }) => id === place?.lesson) ??
    lessons.findLast(({ exercises }) => exercises.some(({ id }) => standings(id) !== 'untouched'));
  return (
    lesson && { title: lesson.title, url: (lesson.exercises.find(({ id }) => id === place?.exercise) ?? lesson).url }
  );
}
