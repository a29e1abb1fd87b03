import type { Library } from '../compiler/symbols/library-type';
import { runSchedule } from '../explorer';
import { findingsOf } from '../findings';
import { learnerRun } from '../grader/learner-view';
import type { Runtime } from '../runtime/runtime';
import { buildTimeline, Log } from '../timeline';
import type { Timeline } from '../timeline/model';
import type { Scenario } from './results';
import { learnerFileNames } from './run-result';
import { openScenario } from './scenario';

/** Repeats a run with a watcher, and gives what its picture needs; undefined if the code does not compile. */
export function timelineOf(library: Library, scenario: Scenario): Timeline | undefined {
  const { subject, schedule, files } = openScenario(library, scenario);
  if (!subject) return undefined;
  let log: Log | undefined;
  const watch = (runtime: Runtime): void => {
    log = new Log(
      runtime,
      files.map(({ name }) => name),
    );
    runtime.watcher = log;
  };
  const whole = runSchedule({ ...subject, watch }, schedule);
  const run = scenario.kind === 'check' ? learnerRun(whole) : whole;
  return log && buildTimeline(log, run, findingsOf(run.trace, learnerFileNames(files)));
}
