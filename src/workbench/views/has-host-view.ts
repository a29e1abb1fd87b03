import type { Scenario } from '../../engine/results';
import { hasUiThread, isServer } from '../../runtime/hosts/host-name';
import { strings } from '../strings';
import { hostOf } from './scenarios';

/** A console has nothing to show but its output. */
export function hasHostView(scenario: Scenario): boolean {
  const host = hostOf(scenario);
  return hasUiThread(host) || isServer(host);
}

export function hostViewName(scenario: Scenario): string {
  const host = hostOf(scenario);
  const { window, game, server } = strings.views.names;
  return isServer(host) ? server : host === 'unity' ? game : window;
}
