/** Works out, while the site is built, what each exercise's card needs; nothing else of the exercise reaches the page. */
import course from 'virtual:await-lab/course';
import type { CodeExercise, Exercise, PredictExercise, ScheduleExercise } from '../course/course';
import { predictionOf } from '../course/prediction';
import { engine } from '../course/warm-engine';
import { answerNameOf, supportFiles } from '../grader/files';
import type { CodeExerciseProps } from '../workbench/cards/CodeExercise';
import type { ExerciseProps } from '../workbench/cards/ExerciseFrame';
import type { PredictExerciseProps } from '../workbench/cards/PredictExercise';
import { highlight } from '../workbench/code/highlight';
import type { ScheduleExerciseProps } from '../workbench/stepper/ScheduleExercise';
import { renderMarkdown } from './markdown/render';
import { storageKeyOf } from './pages';

export async function codeExerciseProps(exercise: CodeExercise): Promise<CodeExerciseProps> {
  const { graded } = exercise;
  return {
    ...(await sharedProps(exercise)),
    host: graded.hosts[0],
    starter: highlight(answerNameOf(graded), exercise.starter.text),
    solution: isShown(exercise) ? highlight(answerNameOf(graded), exercise.solution.text) : undefined,
    support: supportFiles(graded).map(({ name, text }) => highlight(name, text)),
    stages: exercise.stages,
    graded,
    goals: engine.listGoals(graded.checks),
  };
}

export async function predictExerciseProps(exercise: PredictExercise): Promise<PredictExerciseProps> {
  const { host } = exercise;
  const program = { name: 'Program.cs', text: exercise.program.text };
  return {
    ...(await sharedProps(exercise)),
    host,
    starter: highlight(program.name, program.text),
    prediction: predictionOf(exercise, engine.run([program], { host })),
    explanation: isShown(exercise) ? await renderMarkdown(exercise.explanation) : undefined,
  };
}

export async function scheduleExerciseProps(exercise: ScheduleExercise): Promise<ScheduleExerciseProps> {
  const { id, host, goal } = exercise;
  const program = { name: 'Program.cs', text: exercise.program.text };
  const { found } = engine.studyPuzzle({ program, host, goal });
  if (!found?.solution)
    throw new Error(`No moves were found that reach the goal of ${id}. "await-lab check" says why.`);
  const { puzzle, solution } = found;
  return {
    ...(await sharedProps(exercise)),
    host,
    starter: highlight(program.name, program.text),
    puzzle,
    opening: engine.playMoves(puzzle, []),
    solution: isShown(exercise) ? { moves: solution, past: engine.playMoves(puzzle, solution).past } : undefined,
    explanation: isShown(exercise) ? await renderMarkdown(exercise.explanation) : undefined,
  };
}

function isShown({ id }: Exercise): boolean {
  return !course.withheld.includes(id);
}

async function sharedProps({ id, title, task, hints }: Exercise): Promise<Omit<ExerciseProps, 'host' | 'starter'>> {
  return {
    id,
    title,
    storageKey: storageKeyOf(id),
    task: await renderMarkdown(task),
    hints: await Promise.all(hints.map(renderMarkdown)),
  };
}
