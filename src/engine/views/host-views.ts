import type { Execution } from '../../runtime/execute';
import { OptionError } from '../options';
import type { Scenario } from '../results';
import { repeat } from '../scenario';
import { type ServerModel, serverOf } from './server';
import { type WindowModel, windowOf } from './window';

export function windowView(scenario: Scenario): WindowModel {
  return windowOf(executionOf(scenario));
}

export function serverView(scenario: Scenario): ServerModel {
  return serverOf(executionOf(scenario), scenario.kind === 'program' && scenario.options.requests !== undefined);
}

function executionOf(scenario: Scenario): Execution {
  const { run } = repeat(scenario);
  if (!run) throw new OptionError('The code does not compile, so there is no run to show.');
  return run;
}
