export { ScheduleError } from '../explorer';
export { OptionError } from './options';
export { diagnose, explore, run } from './programs';
