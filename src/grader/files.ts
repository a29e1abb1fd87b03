import type { SourceFile } from '../compiler/source';
import type { GradedExercise } from './exercise';

export const answerFileName = 'Answer.cs';
export const supportFileName = 'Support.cs';
export const checksFileName = 'Checks.cs';

/** The program that Run starts: an answer with the exercise's support code. */
export function answerFiles({ support }: Pick<GradedExercise, 'support'>, answerText: string): SourceFile[] {
  const answer: SourceFile = { name: answerFileName, text: answerText, role: 'learner' };
  return support === undefined ? [answer] : [answer, { name: supportFileName, text: support, role: 'support' }];
}

export function checksFile(text: string): SourceFile {
  return { name: checksFileName, text, role: 'checks' };
}

/** The program that is graded. */
export function gradedFiles(exercise: GradedExercise, answerText: string): SourceFile[] {
  return [...answerFiles(exercise, answerText), checksFile(exercise.checks)];
}
