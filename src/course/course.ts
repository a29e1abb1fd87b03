/** A loaded course. Plain data, so that any part can be put in a page or sent to a worker. */
import type { FindingKind } from '../findings/finding';
import type { GradedExercise } from '../grader/exercise';
import type { HostName } from '../runtime/hosts/host-name';
import type { Outcome } from '../runtime/outcome';
import type { Goal } from '../stepping/game/puzzle';

/** A file of the course; `path` is relative to the course folder, with forward slashes. */
export interface CourseFile {
  readonly path: string;
  readonly text: string;
}

export interface Course {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** The path of a picture. */
  readonly logo?: string;
  readonly home: Page;
  readonly chapters: readonly Chapter[];
  /** Pages for looking things up, which are not lessons. */
  readonly reference: readonly Page[];
  readonly routes: readonly Route[];
  /** As course.yaml lists them. `assignmentsOf` gives what is graded. */
  readonly assignments: readonly Assignment[];
  /** The ids of the exercises whose solutions must not reach the site. */
  readonly withheld: readonly string[];
  /** By exercise id. They must not reach the site either. */
  readonly privateChecks: Readonly<Record<string, CourseFile>>;
}

/** A short way through the course, for one kind of reader. */
export interface Route {
  readonly title: string;
  readonly description: string;
  /** By id. */
  readonly lessons: readonly string[];
}

export interface Assignment {
  readonly id: string;
  readonly title: string;
  readonly exercises: readonly { readonly id: string; readonly points: number }[];
}

export interface Chapter {
  readonly id: string;
  readonly title: string;
  readonly lessons: readonly Page[];
}

/** The tags that a page can use. Each is a file in src/site/components. */
export const componentNames = ['Example', 'Exercise', 'Lessons', 'Load', 'Routes', 'Rule', 'Timeline'] as const;

/** A lesson, a reference page or the home page. */
export interface Page {
  /** The lesson's folder name; `home` for the home page. */
  readonly id: string;
  /** Its URL below the base, and its folder unless it is borrowed: `chapter/lesson`, or empty for the home page. */
  readonly slug: string;
  /** It comes from the built-in course, so the paths of its files are relative to that. */
  readonly isBorrowed?: boolean;
  readonly title: string;
  readonly description: string;
  readonly source: CourseFile;
  readonly examples: readonly Example[];
  /** In the order in which the page shows them. */
  readonly exercises: readonly Exercise[];
}

export interface Ending {
  readonly outcome: Outcome;
  readonly output: string;
}

/** What an example does on the default schedule, and every other way in which it can end. */
export interface PinnedResult extends Ending {
  readonly path: string;
  readonly findings: readonly FindingKind[];
  readonly diagnostics: readonly string[];
  readonly virtualMs?: number;
  readonly alternatives: readonly Ending[];
}

export interface Example {
  readonly name: string;
  readonly host: HostName;
  readonly program: CourseFile;
  readonly pinned: PinnedResult;
}

interface ExerciseBase {
  /** `lesson/name`. */
  readonly id: string;
  readonly name: string;
  /** Of its exercise.yaml. */
  readonly path: string;
  readonly title: string;
  /** Markdown, as are the hints. */
  readonly task: string;
  readonly hints: readonly string[];
}

export interface WrongAnswer extends CourseFile {
  /** The goal that catches it. */
  readonly fails: string;
}

/** By file name, the stage (from 1) that a file comes from: as its solution if `isMended`, or else as its starter. */
export type FileStages = Readonly<Record<string, { readonly stage: number; readonly isMended: boolean }>>;

export interface CodeExercise extends ExerciseBase {
  readonly kind: 'code';
  readonly graded: GradedExercise;
  /** Where in the course its checks and each file of its support code are, by their names in the program. */
  readonly paths: Readonly<Record<string, string>>;
  /** In a stage of an application, where the files that other stages edit come from. */
  readonly stages?: FileStages;
  readonly starter: CourseFile;
  readonly solution: CourseFile;
  readonly right: readonly CourseFile[];
  readonly wrong: readonly WrongAnswer[];
}

export interface PredictExercise extends ExerciseBase {
  readonly kind: 'predict';
  readonly ask: 'order' | 'outcome' | 'output';
  readonly host: HostName;
  readonly program: CourseFile;
  /** The outputs to pick from, when `ask` is `output`. */
  readonly choices: readonly string[];
  /** Markdown, shown once the learner has answered. */
  readonly explanation: string;
}

export interface ScheduleExercise extends ExerciseBase {
  readonly kind: 'schedule';
  readonly host: HostName;
  readonly program: CourseFile;
  readonly goal: Goal;
  /** Markdown, shown once the learner has reached the goal. */
  readonly explanation: string;
}

export type Exercise = CodeExercise | PredictExercise | ScheduleExercise;

export function lessonsOf({ chapters }: Pick<Course, 'chapters'>): Page[] {
  return chapters.flatMap((chapter) => chapter.lessons);
}

export function pagesOf(course: Course): Page[] {
  return [course.home, ...lessonsOf(course), ...course.reference];
}

export function exercisesOf(course: Course): Exercise[] {
  return pagesOf(course).flatMap((page) => page.exercises);
}
