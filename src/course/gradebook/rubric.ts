/** All that grading needs of a course. It has no solution, so without its private checks it may be in the site. */
import type { GradedExercise } from '../../grader/exercise';
import { assignmentsOf } from '../assignments';
import { type Course, type Exercise, exercisesOf, type PredictExercise, type ScheduleExercise } from '../course';

export type Question = { readonly id: string; readonly title: string; readonly points: number } & (
  | { readonly kind: 'code'; readonly graded: GradedExercise; readonly privateChecks?: string }
  | (Pick<PredictExercise, 'kind' | 'ask' | 'host' | 'choices'> & { readonly program: string })
  | (Pick<ScheduleExercise, 'kind' | 'host' | 'goal'> & { readonly program: string })
);

export type QuestionOf<Kind extends Question['kind']> = Extract<Question, { readonly kind: Kind }>;

export interface RubricAssignment {
  readonly id: string;
  readonly title: string;
  readonly questions: readonly Question[];
}

export interface Rubric {
  readonly course: string;
  readonly assignments: readonly RubricAssignment[];
  /** The id of every exercise that the course has, assigned or not. */
  readonly exercises: readonly string[];
}

export function rubricOf(course: Course): Rubric {
  const exercises = exercisesOf(course);
  return {
    course: course.id,
    assignments: assignmentsOf(course).map(({ id, title, exercises: assigned }) => ({
      id,
      title,
      questions: assigned.flatMap(({ id, points }) =>
        exercises.filter((exercise) => exercise.id === id).map((exercise) => questionOf(exercise, points, course)),
      ),
    })),
    exercises: exercises.map(({ id }) => id),
  };
}

function questionOf(exercise: Exercise, points: number, { privateChecks }: Course): Question {
  const { id, title } = exercise;
  if (exercise.kind === 'code') {
    return { id, title, points, kind: 'code', graded: exercise.graded, privateChecks: privateChecks[id]?.text };
  }
  const posed = { id, title, points, host: exercise.host, program: exercise.program.text };
  return exercise.kind === 'predict'
    ? { ...posed, kind: 'predict', ask: exercise.ask, choices: exercise.choices }
    : { ...posed, kind: 'schedule', goal: exercise.goal };
}

export function questionsOf({ assignments }: Pick<Rubric, 'assignments'>): Question[] {
  return assignments.flatMap(({ questions }) => questions);
}
