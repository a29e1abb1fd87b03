import type { Scenario } from '../../engine/results';
import { hostOf } from './scenarios';

/** A console has nothing to show but its output. */
export function hasHostView(scenario: Scenario): boolean {
  return hostOf(scenario) !== 'console';
}
