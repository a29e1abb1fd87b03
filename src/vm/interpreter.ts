/** The dispatch loop, with the instructions that most of a program's time goes to. */
import { type Instruction, noRegister, Op } from '../compiler/emit/instruction';
import { divideByZero, overflow } from '../compiler/numerics/arithmetic-fault';
import type { Native, Procedure } from './callees';
import { isFrame, type Started, startDelegate, startNative, startVirtual } from './calling';
import { transferControl } from './control';
import { indexOutOfRange, nullReference } from './faults';
import { CodeFrame } from './frames';
import { link } from './linker';
import type { AccessSite, Stop } from './machine';
import { computeValue } from './operations';
import { locationOf, siteBehind } from './references';
import type { RuntimeType } from './runtime-type';
import { initialized } from './statics';
import type { ArrayValue, Cell, ObjectValue, Ref, Value } from './values';
import type { VirtualMachine } from './virtual-machine';

const preempted: Stop = { kind: 'preempted' };
const heldBack: Stop = { kind: 'access' };

/** Asks the observer. An access that it holds back has not been run, so it does not count as a step. */
function isHeldBack(vm: VirtualMachine, owner: object, slot: number, isWrite: boolean, site?: AccessSite): boolean {
  if (isWrite && (!site || vm.fiber.initializers > 0)) vm.observer?.noteHidden?.();
  if (!site || vm.fiber.initializers > 0 || vm.observer?.access(owner, slot, isWrite, site) !== false) return false;
  vm.fuel++;
  return true;
}

function isRefHeldBack(vm: VirtualMachine, variable: Ref, isWrite: boolean, site?: AccessSite): boolean {
  const location = site && locationOf(variable);
  if (!location) return false;
  return isHeldBack(vm, location.owner, location.slot, isWrite, siteBehind(variable, location, site));
}

/** Never at a watch point, so that watched code stops at the same instructions as ordinary code. */
function mayStopAt({ procedure, pc }: CodeFrame): boolean {
  return !procedure.code.isAtomic && procedure.instructions[pc].op !== Op.Watch;
}

function checkDivisor(dividend: number, divisor: number): void {
  if (divisor === 0) divideByZero();
  if (divisor === -1 && dividend === -0x80000000) overflow();
}

/**
 * Runs the current fiber from its top frame. Gives a `Stop`, or nothing when the stack has changed in a way that the
 * caller must look at. The cases are literal numbers because only those become a jump table, however this is bundled.
 */
export function interpret(vm: VirtualMachine, top: CodeFrame): Stop | undefined {
  const { fiber } = vm;
  let frame = top;
  let instructions = frame.procedure.instructions;
  let r = frame.registers;
  let pc = frame.pc;
  for (;;) {
    frame.pc = pc;
    if (vm.fuel <= 0 && mayStopAt(frame)) return preempted;
    vm.fuel--;
    const instruction: Instruction = instructions[pc++];
    const { a, b, c } = instruction;
    let started: Started;
    switch (instruction.op) {
      case 0 satisfies Op.Link:
        instructions[--pc] = link(vm.loaded, frame.procedure, instruction);
        // Only the first run links, and every run must count the same steps.
        vm.fuel++;
        continue;
      case 1 satisfies Op.Move:
        r[a] = r[b];
        continue;

      case 2 satisfies Op.Jump:
        pc = a;
        continue;
      case 3 satisfies Op.JumpIfTrue:
        if (r[b] === true) pc = a;
        continue;
      case 4 satisfies Op.JumpIfFalse:
        if (r[b] === false) pc = a;
        continue;
      case 5 satisfies Op.JumpIfSame:
        if (r[b] === r[c]) pc = a;
        continue;
      case 6 satisfies Op.JumpUnlessSame:
        if (r[b] !== r[c]) pc = a;
        continue;
      case 7 satisfies Op.JumpIfEqual:
        if (r[b] === r[c]) pc = a;
        continue;
      case 8 satisfies Op.JumpUnlessEqual:
        if (r[b] !== r[c]) pc = a;
        continue;
      case 9 satisfies Op.JumpIfLess:
        if ((r[b] as number) < (r[c] as number)) pc = a;
        continue;
      case 10 satisfies Op.JumpUnlessLess:
        if (!((r[b] as number) < (r[c] as number))) pc = a;
        continue;
      case 11 satisfies Op.JumpIfAtMost:
        if ((r[b] as number) <= (r[c] as number)) pc = a;
        continue;
      case 12 satisfies Op.JumpUnlessAtMost:
        if (!((r[b] as number) <= (r[c] as number))) pc = a;
        continue;

      case 13 satisfies Op.AddInt:
        r[a] = ((r[b] as number) + (r[c] as number)) | 0;
        continue;
      case 14 satisfies Op.SubtractInt:
        r[a] = ((r[b] as number) - (r[c] as number)) | 0;
        continue;
      case 15 satisfies Op.MultiplyInt:
        r[a] = Math.imul(r[b] as number, r[c] as number);
        continue;
      case 16 satisfies Op.DivideInt:
        if ((r[c] as number) <= 0) checkDivisor(r[b] as number, r[c] as number);
        r[a] = ((r[b] as number) / (r[c] as number)) | 0;
        continue;
      case 17 satisfies Op.RemainderInt:
        if ((r[c] as number) <= 0) checkDivisor(r[b] as number, r[c] as number);
        r[a] = (((r[b] as number) | 0) % ((r[c] as number) | 0)) | 0;
        continue;
      case 18 satisfies Op.AndInt:
        r[a] = (r[b] as number) & (r[c] as number);
        continue;
      case 19 satisfies Op.XorInt:
        r[a] = (r[b] as number) ^ (r[c] as number);
        continue;
      case 20 satisfies Op.AddDouble:
        r[a] = (r[b] as number) + (r[c] as number);
        continue;
      case 21 satisfies Op.SubtractDouble:
        r[a] = (r[b] as number) - (r[c] as number);
        continue;
      case 22 satisfies Op.MultiplyDouble:
        r[a] = (r[b] as number) * (r[c] as number);
        continue;
      case 23 satisfies Op.DivideDouble:
        r[a] = (r[b] as number) / (r[c] as number);
        continue;
      case 24 satisfies Op.Unary:
        r[a] = (instruction.operand as (operand: Value) => Value)(r[b]);
        continue;
      case 25 satisfies Op.Binary:
        r[a] = (instruction.operand as (left: Value, right: Value) => Value)(r[b], r[c]);
        continue;

      case 26 satisfies Op.LoadField: {
        const holder = r[b] as ObjectValue | null;
        if (holder === null) throw nullReference(vm);
        if (vm.observer !== undefined && isHeldBack(vm, holder, c, false, instruction.access)) return heldBack;
        r[a] = holder.fields[c];
        continue;
      }
      case 27 satisfies Op.StoreField: {
        const holder = r[b] as ObjectValue | null;
        if (holder === null) throw nullReference(vm);
        if (vm.observer !== undefined && isHeldBack(vm, holder, c, true, instruction.access)) return heldBack;
        holder.fields[c] = r[a];
        continue;
      }
      case 28 satisfies Op.LoadStatic: {
        const state = initialized(vm, instruction.operand as RuntimeType);
        if (state === undefined) return undefined;
        if (vm.observer !== undefined && isHeldBack(vm, state, c, false, instruction.access)) return heldBack;
        r[a] = state.statics[c];
        continue;
      }
      case 29 satisfies Op.StoreStatic: {
        const state = initialized(vm, instruction.operand as RuntimeType);
        if (state === undefined) return undefined;
        if (vm.observer !== undefined && isHeldBack(vm, state, c, true, instruction.access)) return heldBack;
        state.statics[c] = r[a];
        continue;
      }
      case 30 satisfies Op.LoadElement: {
        const array = r[b] as ArrayValue | null;
        const index = r[c] as number;
        if (array === null) throw nullReference(vm);
        if (index < 0 || index >= array.items.length) throw indexOutOfRange(vm);
        if (vm.observer !== undefined && isHeldBack(vm, array, index, false, instruction.access)) return heldBack;
        r[a] = array.items[index];
        continue;
      }
      case 31 satisfies Op.StoreElement: {
        const array = r[b] as ArrayValue | null;
        const index = r[c] as number;
        if (array === null) throw nullReference(vm);
        if (index < 0 || index >= array.items.length) throw indexOutOfRange(vm);
        if (vm.observer !== undefined && isHeldBack(vm, array, index, true, instruction.access)) return heldBack;
        array.items[index] = r[a];
        continue;
      }
      case 32 satisfies Op.LoadCell:
        if (vm.observer !== undefined && isHeldBack(vm, r[b] as Cell, 0, false, instruction.access)) return heldBack;
        r[a] = (r[b] as Cell).value;
        continue;
      case 33 satisfies Op.StoreCell:
        if (vm.observer !== undefined && isHeldBack(vm, r[b] as Cell, 0, true, instruction.access)) return heldBack;
        (r[b] as Cell).value = r[a];
        continue;
      case 34 satisfies Op.LoadRef:
        if (vm.observer !== undefined && isRefHeldBack(vm, r[b] as Ref, false, instruction.access)) return heldBack;
        r[a] = (r[b] as Ref).get();
        continue;
      case 35 satisfies Op.StoreRef:
        if (vm.observer !== undefined && isRefHeldBack(vm, r[b] as Ref, true, instruction.access)) return heldBack;
        (r[b] as Ref).set(r[a]);
        continue;

      // The commonest call is written out, so that its speed does not hang on what the JavaScript engine inlines.
      case 36 satisfies Op.CallCode: {
        if (b !== noRegister && r[b] === null) throw nullReference(vm);
        const procedure = instruction.operand as Procedure;
        const { args } = instruction;
        const registers: Value[] = procedure.code.registers.slice();
        for (let index = 0; index < args.length; index++) registers[index] = r[args[index]];
        const callee = new CodeFrame(procedure, registers);
        callee.depth = frame.depth + procedure.weight;
        if (callee.depth > fiber.paidDepth) vm.deepen(callee.depth);
        callee.caller = frame;
        callee.result = a;
        fiber.top = frame = callee;
        instructions = procedure.instructions;
        r = registers;
        pc = 0;
        continue;
      }
      case 37 satisfies Op.CallNative:
        if (b !== noRegister && r[b] === null) throw nullReference(vm);
        started = startNative(vm, instruction.operand as Native, r, instruction.args);
        break;
      case 38 satisfies Op.CallVirtual:
        started = startVirtual(vm, instruction, r);
        break;
      case 39 satisfies Op.CallDelegate:
        started = startDelegate(vm, instruction, r);
        break;
      case 40 satisfies Op.Return: {
        const { caller } = frame;
        if (!(caller instanceof CodeFrame)) {
          fiber.pop(frame, r[a]);
          return undefined;
        }
        caller.registers[frame.result] = r[a];
        fiber.top = caller;
        frame = caller;
        instructions = frame.procedure.instructions;
        r = frame.registers;
        pc = frame.pc + 1;
        continue;
      }

      case 41 satisfies Op.Throw:
      case 42 satisfies Op.EnterFinally:
      case 43 satisfies Op.EndFinally:
      case 44 satisfies Op.Await:
      case 45 satisfies Op.Yield:
      case 46 satisfies Op.Initialize:
      case 47 satisfies Op.StaticAddress:
      case 48 satisfies Op.ThreadStaticAddress:
        transferControl(vm, frame, instruction);
        return undefined;
      default:
        computeValue(vm, frame, instruction);
        continue;
    }

    if (!isFrame(started)) {
      r[a] = started;
      continue;
    }
    vm.push(started, a);
    if (!(started instanceof CodeFrame)) return undefined;
    frame = started;
    instructions = frame.procedure.instructions;
    r = frame.registers;
    pc = 0;
  }
}
