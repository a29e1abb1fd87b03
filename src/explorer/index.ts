export { type Budget, type Exploration, exploreSchedules, type Visitor } from './explore';
export { Likeness } from './likeness';
export { isRunaway, maxRunaways, type Run, runSchedule, withoutTrace } from './run';
export { ScheduleError } from './schedule-id';
export { shorten } from './shorten';
