/** The less common instructions that decide for themselves what runs next. */
import { type Instruction, Op } from '../compiler/emit/instruction';
import { Suspended } from './coroutine';
import { nullReference } from './faults';
import type { CodeFrame } from './frames';
import { SlotRef } from './references';
import type { RuntimeType } from './runtime-type';
import { initialized, threadStatics } from './statics';
import { throwException, Unwinding, unwind } from './unwinding';
import type { ExceptionValue } from './values';
import type { VirtualMachine } from './virtual-machine';

export function transferControl(vm: VirtualMachine, frame: CodeFrame, instruction: Instruction): void {
  const { op, a, b } = instruction;
  const r = frame.registers;
  switch (op) {
    case Op.Throw:
      throwException(vm, (r[a] as ExceptionValue | null) ?? nullReference(vm).exception);
      break;
    case Op.EnterFinally:
      r[b] = frame.pc + 1;
      frame.pc = a;
      break;
    case Op.EndFinally: {
      const interrupted: unknown = r[b];
      if (typeof interrupted === 'number') frame.pc = interrupted;
      else if (interrupted instanceof Unwinding) unwind(vm.fiber, interrupted);
      else throwException(vm, interrupted as ExceptionValue);
      break;
    }
    case Op.Await: {
      const awaiterType = (instruction.operand as RuntimeType).symbol;
      vm.fiber.pop(frame, new Suspended({ kind: 'await', awaiter: r[b], awaiterType }, a));
      break;
    }
    case Op.Yield:
      vm.fiber.pop(frame, new Suspended({ kind: 'yield', value: r[b] }, a));
      break;
    default:
      useStatics(vm, frame, instruction);
  }
}

function useStatics(vm: VirtualMachine, frame: CodeFrame, { op, a, c, operand, access }: Instruction): void {
  const type = operand as RuntimeType;
  const state = initialized(vm, type);
  if (!state) return;
  if (op === Op.StaticAddress) frame.registers[a] = new SlotRef(state.statics, c, access && state, access);
  if (op === Op.ThreadStaticAddress) frame.registers[a] = new SlotRef(threadStatics(vm, type), c);
  frame.pc++;
}
