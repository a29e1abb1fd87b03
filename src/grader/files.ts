import type { SourceFile } from '../compiler/source';
import type { GradedExercise } from './exercise';

export const supportFileName = 'Support.cs';
export const checksFileName = 'Checks.cs';

export function answerNameOf({ file }: Pick<GradedExercise, 'file'>): string {
  return file ?? 'Answer.cs';
}

/** What the learner can read but not edit. */
export function supportFiles({ support, application = [] }: GradedExercise): SourceFile[] {
  const files = support === undefined ? application : [...application, { name: supportFileName, text: support }];
  return files.map((file) => ({ ...file, role: 'support' }));
}

/** The program that Run starts: an answer with the exercise's support code. */
export function answerFiles(exercise: GradedExercise, answerText: string): SourceFile[] {
  return [{ name: answerNameOf(exercise), text: answerText, role: 'learner' }, ...supportFiles(exercise)];
}

export function checksFile(text: string): SourceFile {
  return { name: checksFileName, text, role: 'checks' };
}

/** The program that is graded. */
export function gradedFiles(exercise: GradedExercise, answerText: string): SourceFile[] {
  return [...answerFiles(exercise, answerText), checksFile(exercise.checks)];
}
