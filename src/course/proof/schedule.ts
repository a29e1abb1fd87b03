import type { ScheduleExercise } from '../course';
import type { CourseFolder } from '../folder';
import type { Problem } from '../problem';
import { engine } from '../warm-engine';
import { compileProblem, isFatal, quoteOutput, settingLine } from './runs';

/** A schedule exercise is fair if some of the moves that a learner is offered reach its goal, and others miss it. */
export function proveSchedule({ program, host, goal, path }: ScheduleExercise, folder: CourseFolder): Problem[] {
  const { diagnostics, found } = engine.studyPuzzle({
    program: { name: program.path, text: program.text },
    host,
    goal,
  });
  if (!found) return diagnostics.filter(isFatal).map((error) => compileProblem(program.path, error));
  const { solution, miss, isExhaustive, endings } = found;
  const inGoal = (message: string, repair: string): Problem[] => [
    { path, line: settingLine(folder, path, 'goal'), message, repair },
  ];

  const halted = endings.find(({ outcome }) => outcome === 'limit' || outcome === 'unsupported');
  if (halted) {
    const message = `The simulator cannot finish this program: some moves end in "${halted.outcome}".`;
    return [{ path: program.path, line: 1, message, repair: 'Simplify it. "await-lab explore" shows the cause.' }];
  }
  if (solution && miss) return [];
  if (!isExhaustive) {
    const what = solution ? 'miss' : 'reach';
    return inGoal(
      `No moves were found that ${what} this goal, and there are too many to try them all.`,
      'Make the program smaller: fewer threads, or fewer rounds of each loop.',
    );
  }
  if (solution) {
    return inGoal(
      'This goal is reached whatever the learner does.',
      'Choose a goal that depends on the schedule, or give the program a race.',
    );
  }
  const seen = endings.map(({ outcome, stdout }) => `${outcome}, having printed:\n${quoteOutput(stdout)}`);
  return inGoal(
    `No moves reach this goal. These are ways in which the program can end:\n${seen.join('\n')}`,
    'Make one of them the goal, or change the program.',
  );
}
