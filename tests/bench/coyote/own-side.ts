/** The explorer's half of the benchmark. Like Coyote's, it runs in a new process for each program. */
import { Endings } from '../../../src/engine/endings';
import { exploreSchedules } from '../../../src/explorer';
import type { Subject } from '../../../src/runtime/execute';
import { prepare } from '../../engine';

export interface OwnResult {
  readonly toBug: number | null;
  readonly perSecond: number;
}

/** A data race counts only once it has changed the output, since that is all that Coyote is asked for. */
function schedulesToBug(subject: Subject, rightOutputs: readonly string[]): number | null {
  let isFound = false;
  const { schedules } = exploreSchedules(subject, ({ outcome, stdout }) => {
    isFound = outcome !== 'completed' || !rightOutputs.includes(stdout.trim());
    return isFound ? 'stop' : 'continue';
  });
  return isFound ? schedules : null;
}

/** Whole explorations, again and again, each with its race detection, reduction and findings. */
function schedulesPerSecond(subject: Subject, seconds: number): number {
  const start = performance.now();
  let schedules = 0;
  while (performance.now() - start < seconds * 1000) {
    schedules += exploreSchedules(subject, new Endings(subject, ['Program.cs']).visit).schedules;
  }
  return (schedules * 1000) / (performance.now() - start);
}

const { text, rightOutputs, seconds } = JSON.parse(process.argv[2]);
const { subject } = prepare([{ name: 'Program.cs', text }], {});
if (!subject) throw new Error('The program does not compile.');
const toBug = schedulesToBug(subject, rightOutputs);
// The first pass lets the just-in-time compiler finish.
schedulesPerSecond(subject, seconds);
console.log(JSON.stringify({ toBug, perSecond: schedulesPerSecond(subject, seconds) } satisfies OwnResult));
