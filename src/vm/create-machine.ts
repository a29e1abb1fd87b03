import { defaultLimits, type Limits } from './limits';
import type { LoadedProgram } from './loaded-program';
import type { Machine } from './machine';
import { VirtualMachine } from './virtual-machine';

/** A fresh run of a program. It is cheap: everything that runs can share is in `loaded`. */
export function createMachine(loaded: LoadedProgram, runtime: unknown, limits: Partial<Limits> = {}): Machine {
  const { steps = defaultLimits.steps, callDepth = defaultLimits.callDepth } = limits;
  const { length = defaultLimits.length, allocation = defaultLimits.allocation } = limits;
  return new VirtualMachine(loaded, runtime, { steps, callDepth, length, allocation });
}
