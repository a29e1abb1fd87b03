import type { RunOptions, Scenario } from '../../engine/results';
import type { HostName } from '../../runtime/hosts/host-name';

export type ProgramScenario = Extract<Scenario, { readonly kind: 'program' }>;

export function hostOf(scenario: Scenario): HostName {
  return scenario.kind === 'program' ? (scenario.options.host ?? 'console') : scenario.check.host;
}

/** For the views that are offered only for whole programs. */
export function programOf(scenario: Scenario): ProgramScenario {
  if (scenario.kind !== 'program') throw new Error('This view shows a whole program, not a check.');
  return scenario;
}

/** A schedule fits only the options that it was recorded with, so any change drops it. */
export function withOptions(program: ProgramScenario, change: RunOptions): ProgramScenario {
  return { ...program, options: { ...program.options, schedule: undefined, ...change } };
}
