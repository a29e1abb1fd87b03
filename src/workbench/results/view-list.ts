import type { ComponentType } from 'preact';
import type { Scenario } from '../../engine/results';
import { strings } from '../strings';
import { hasHostView, hostViewName } from '../views/has-host-view';
import type { ViewProps } from './view';

export interface ViewEntry {
  readonly id: string;
  readonly name: string;
  /** Fetches the view's script and styles, which a page does not load until it needs them. */
  load(): Promise<ComponentType<ViewProps>>;
}

const names = strings.viewNames;

const timeline: ViewEntry = {
  id: 'timeline',
  name: names.timeline,
  load: async () => (await import('../timeline/Timeline')).Timeline,
};

const steps: ViewEntry = {
  id: 'steps',
  name: names.steps,
  load: async () => (await import('../stepper/Stepper')).Stepper,
};

const otherHosts: ViewEntry = {
  id: 'hosts',
  name: names.hosts,
  load: async () => (await import('../views/HostComparison')).HostComparison,
};

const allOutcomes: ViewEntry = {
  id: 'outcomes',
  name: names.outcomes,
  load: async () => (await import('../views/Outcomes')).Outcomes,
};

/** The views that have something to show of a scenario, in the order of their buttons. */
export function viewsOf(scenario: Scenario): ViewEntry[] {
  const host: ViewEntry = {
    id: 'host',
    name: hostViewName(scenario),
    load: async () => (await import('../views/HostView')).HostView,
  };
  return [
    timeline,
    steps,
    ...(hasHostView(scenario) ? [host] : []),
    ...(scenario.kind === 'program' ? [otherHosts, allOutcomes] : []),
  ];
}
