export { ScheduleError } from '../explorer';
export { diagnoseExercise, grade, listGoals, replayCheck } from './exercises';
export { OptionError } from './options';
export { diagnose, explore, run } from './programs';
export type * from './results';
