import type { ComponentType } from 'preact';
import type { Scenario } from '../../engine/results';
import type { ViewProps } from './view';

export interface ViewEntry {
  readonly id: string;
  readonly name: string;
  /** Fetches the view's script and styles, which a page does not load until it needs them. */
  load(): Promise<ComponentType<ViewProps>>;
}

/** The views that have something to show of a scenario, in the order of their buttons. */
export function viewsOf(_scenario: Scenario): ViewEntry[] {
  return [];
}
