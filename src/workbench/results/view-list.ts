import type { ComponentType } from 'preact';
import type { Scenario } from '../../engine/results';
import { strings } from '../strings';
import type { ViewProps } from './view';

export interface ViewEntry {
  readonly id: string;
  readonly name: string;
  /** Fetches the view's script and styles, which a page does not load until it needs them. */
  load(): Promise<ComponentType<ViewProps>>;
}

const names = strings.viewNames;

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
  return scenario.kind === 'program' ? [otherHosts, allOutcomes] : [];
}
