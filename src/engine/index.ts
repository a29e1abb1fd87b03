import { coldEngine } from './create-engine';

export { ScheduleError } from '../explorer';
export type { Advice, AdviceKind } from './advice';
export { createEngine, type Engine } from './create-engine';
export { OptionError } from './options';
export type * from './results';
export type * from './views';

// biome-ignore format: a list
export const {
  diagnose, advise, run, explore, runScenario,
  listGoals, diagnoseExercise, grade, replayCheck,
  review, completionAt, hoverAt, signatureHelpAt,
  stepsOf, playMoves, posePuzzle, studyPuzzle,
  timelineOf, windowView, serverView, compareHosts, listOutcomes, portabilityOf,
} = coldEngine;
