import type { Library } from '../../compiler/symbols/library-type';
import type { Execution } from '../../runtime/execute';
import { OptionError } from '../options';
import type { Scenario } from '../results';
import { repeat } from '../scenario';
import { type ServerModel, serverOf } from './server';
import { type WindowModel, windowOf } from './window';

export function windowView(library: Library, scenario: Scenario): WindowModel {
  return windowOf(executionOf(library, scenario));
}

export function serverView(library: Library, scenario: Scenario): ServerModel {
  return serverOf(
    executionOf(library, scenario),
    scenario.kind === 'program' && scenario.options.requests !== undefined,
  );
}

function executionOf(library: Library, scenario: Scenario): Execution {
  const { run } = repeat(library, scenario);
  if (!run) throw new OptionError('The code does not compile, so there is no run to show.');
  return run;
}
