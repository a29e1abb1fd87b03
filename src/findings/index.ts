import type { TraceEvent } from '../runtime/trace';
import { raceFindings } from './data-race';
import { deadlockFindings } from './deadlock';
import { unhandledFindings, unobservedFindings } from './exceptions';
import type { Finding } from './finding';
import { haltFindings } from './halts';
import { starvationFindings } from './starvation';
import { crossThreadFindings, freezeFindings } from './ui';
import { unfinishedFindings } from './unfinished-work';
import { valueTaskFindings } from './value-task';
import { Wording } from './wording';

const maxOfOneKind = 3;

/** What went wrong in a finished run, the gravest first. `learnerFiles` says whose lines a finding lists. */
export function findingsOf(trace: readonly TraceEvent[], learnerFiles?: readonly string[]): Finding[] {
  const ended = trace.at(-1);
  if (ended?.kind !== 'ended') throw new Error('The trace is of a run that has not ended.');
  const words = new Wording(trace, learnerFiles);
  const isCompleted = ended.outcome === 'completed';
  const isDeadlock = ended.outcome === 'deadlock';
  const deadlocks = deadlockFindings(trace, ended, words);
  return [
    deadlocks,
    isDeadlock ? [] : haltFindings(trace, ended, words),
    crossThreadFindings(trace, words),
    valueTaskFindings(trace, words),
    unhandledFindings(trace, words),
    raceFindings(trace, words),
    // In a run that was cut short, the program might yet have looked. In a deadlock, the lost exception is often the cause.
    isCompleted || deadlocks.length > 0 ? unobservedFindings(trace, ended, words) : [],
    isCompleted && deadlocks.length === 0 ? unfinishedFindings(trace, ended, words) : [],
    isCompleted || ended.outcome === 'crashed' ? freezeFindings(trace, ended.ms, words) : [],
    isDeadlock ? [] : starvationFindings(trace, ended, words),
  ].flatMap(oneForEachPlace);
}

function oneForEachPlace(findings: readonly Finding[]): Finding[] {
  const distinct = new Map<string, Finding>();
  for (const finding of findings) {
    const key = finding.kind === 'data-race' ? finding.summary : finding.steps.map(({ at }) => at?.line).join();
    if (distinct.size < maxOfOneKind && !distinct.has(key)) distinct.set(key, finding);
  }
  return [...distinct.values()];
}
