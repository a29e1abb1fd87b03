export { type Budget, type Exploration, exploreSchedules, type Visitor } from './explore';
export { Likeness } from './likeness';
export { type Run, runSchedule } from './run';
export { ScheduleError } from './schedule-id';
export { shorten } from './shorten';
