import type { PredictExercise } from '../course';
import type { CourseFolder } from '../folder';
import { predictionOf } from '../prediction';
import type { Problem } from '../problem';
import { compileProblem, isFatal, observe, quoteOutput, settingLine } from './runs';

/** A prediction is fair only if it has one answer, on every schedule. */
export function provePrediction(exercise: PredictExercise, folder: CourseFolder): Problem[] {
  const { program, ask, path } = exercise;
  const { usual, others, exhaustive } = observe(program, exercise.host);
  const errors = usual.diagnostics.filter(isFatal);
  if (errors.length > 0 && !(ask === 'outcome' && usual.outcome === 'compile-error')) {
    return errors.map((error) => compileProblem(program.path, error));
  }
  const inProgram = (message: string, repair: string): Problem[] => [{ path: program.path, line: 1, message, repair }];
  const inChoices = (message: string, repair: string): Problem[] => [
    { path, line: settingLine(folder, path, 'choices'), message, repair },
  ];

  if (usual.outcome === 'limit' || usual.outcome === 'unsupported') {
    const why = usual.findings.map(({ summary }) => summary).join(' ');
    return inProgram(`The simulator cannot finish this program. ${why}`, 'Simplify it.');
  }
  const rival = others.find(({ outcome }) => ask !== 'outcome' || outcome !== usual.outcome);
  if (rival) {
    return inProgram(
      `This prediction has more than one answer. On schedule ${rival.schedule} the outcome is ${rival.outcome}, and the program prints:\n${quoteOutput(rival.output)}`,
      'Remove the race, for example by giving the waits different lengths.',
    );
  }
  if (!exhaustive) {
    return inProgram('This program has too many schedules to prove that they agree.', 'Make it smaller.');
  }

  const prediction = predictionOf(exercise, usual);
  if (prediction.kind === 'order') {
    if (new Set(prediction.answer).size > 1) return [];
    return inProgram('There is nothing to put in order.', 'Make the program print two or more different lines.');
  }
  if (prediction.answer < 0) {
    return inChoices(`No choice is what the program prints:\n${quoteOutput(usual.stdout)}`, 'Add this as a choice.');
  }
  if (new Set(prediction.choices).size < prediction.choices.length) {
    return inChoices('Two choices are the same.', 'Remove one of them.');
  }
  return [];
}
