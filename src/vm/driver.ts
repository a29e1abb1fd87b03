/** Runs a fiber, going back and forth between bytecode and routines without using the JavaScript stack. */
import { ArithmeticFault } from '../compiler/numerics/arithmetic-fault';
import { arithmeticException } from './faults';
import { CodeFrame, type Command, type RoutineFrame } from './frames';
import { interpret } from './interpreter';
import { costs } from './limits';
import type { Stop } from './machine';
import { Thrown } from './routine';
import { throwException, unwind } from './unwinding';
import type { VirtualMachine } from './virtual-machine';

/** Only bytecode is preempted, so a native and the routine that it returns are atomic until they call C# or pause. */
export function drive(vm: VirtualMachine): Stop {
  for (let top = vm.fiber.top; top; top = vm.fiber.top) {
    try {
      const stop = top instanceof CodeFrame ? interpret(vm, top) : advance(vm, top);
      if (stop) return stop;
    } catch (error) {
      if (error instanceof Thrown) throwException(vm, error.exception);
      else if (error instanceof ArithmeticFault) throwException(vm, arithmeticException(vm, error));
      else throw error;
    }
  }
  return { kind: 'finished' };
}

function advance(vm: VirtualMachine, frame: RoutineFrame): Stop | undefined {
  const { input } = frame;
  vm.charge(costs.routineStep);
  frame.input = undefined;
  frame.catches = false;
  const step = frame.routine.next(input);
  if (step.done) {
    vm.fiber.pop(frame, step.value);
    return undefined;
  }
  const command = step.value as Command;
  switch (command.kind) {
    case 'enter':
      frame.catches = command.catches;
      vm.push(command.frame, 0);
      return undefined;
    case 'unwind':
      unwind(vm.fiber, command.unwinding);
      return undefined;
    case 'stop':
      return command.stop;
  }
}
