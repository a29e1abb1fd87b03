import { type EventOf, eventsOf, type TraceEvent } from '../runtime/trace';
import type { Finding, FindingStep } from './finding';
import { capitalized, type Wording } from './wording';

/** Why the simulator itself stopped the run. */
export function haltFindings(trace: readonly TraceEvent[], ended: EventOf<'ended'>, words: Wording): Finding[] {
  return eventsOf(trace, 'halted').map(({ outcome, reason, at }) => {
    if (outcome === 'unsupported') {
      const text = `The program needs it${words.on(at)}. Real .NET can run this; the simulator stops rather than guess.`;
      return words.finding('unsupported', `The simulator does not support ${reason}.`, [{ text, at }]);
    }
    const steps: FindingStep[] = at ? [{ text: `It was stopped${words.on(at)}.`, at }] : [];
    for (const blocked of ended.blocked.filter(({ isHost, hasTimeout }) => !isHost && !hasTimeout).slice(0, 2)) {
      const text = `${capitalized(words.thread(blocked.thread))} was still blocked at ${blocked.call}${words.on(blocked.at)}.`;
      steps.push({ text, at: blocked.at });
    }
    return words.finding('limit', reason, steps);
  });
}
