/** Starting calls, from bytecode and from routines. */
import type { Instruction } from '../compiler/emit/instruction';
import { returnsInstance } from '../compiler/emit/layout';
import type { Method } from '../compiler/symbols/method';
import type { TypeSymbol } from '../compiler/symbols/types';
import { type BoundTarget, type Callee, type Native, Procedure } from './callees';
import { box } from './casts';
import { nullReference } from './faults';
import { CodeFrame, enter, type Frame, RoutineFrame } from './frames';
import { costs } from './limits';
import type { NativeResult } from './native';
import { temporaryRef } from './references';
import type { Routine } from './routine';
import { type Box, type DelegateValue, Ref, type Reference, type Value } from './values';
import type { VirtualMachine } from './virtual-machine';
import type { VirtualMethod } from './virtual-method';

const generatorPrototype: object = Object.getPrototypeOf(function* (): Routine<void> {}).prototype;

function isRoutine(result: NativeResult | Routine<NativeResult>): result is Routine<NativeResult> {
  return (
    typeof result === 'object' && result !== null && Object.prototype.isPrototypeOf.call(generatorPrototype, result)
  );
}

/** What starting a call gives: a frame to push, or the result of a native that finished at once. */
export type Started = Frame | Value;

export function isFrame(started: Started): started is Frame {
  return typeof started === 'object' && (started instanceof CodeFrame || started instanceof RoutineFrame);
}

function settle(result: NativeResult | Routine<NativeResult>): Started {
  return isRoutine(result) ? new RoutineFrame(result) : ((result ?? null) as Value);
}

function newFrame(procedure: Procedure, source: readonly Value[], args: readonly number[]): CodeFrame {
  const registers: Value[] = procedure.code.registers.slice();
  for (let index = 0; index < args.length; index++) registers[index] = source[args[index]];
  return new CodeFrame(procedure, registers);
}

/** Passes the arguments straight from the registers, to allocate nothing. */
export function startNative(vm: VirtualMachine, native: Native, r: readonly Value[], args: readonly number[]): Started {
  const { body } = native;
  const call = vm.callOf(native);
  vm.fuel -= costs.nativeCall;
  switch (args.length) {
    case 0:
      return settle(body(call));
    case 1:
      return settle(body(call, r[args[0]]));
    case 2:
      return settle(body(call, r[args[0]], r[args[1]]));
    case 3:
      return settle(body(call, r[args[0]], r[args[1]], r[args[2]]));
    default:
      return settle(body(call, ...gather(r, args)));
  }
}

export function gather(registers: readonly Value[], args: readonly number[]): Value[] {
  return args.map((register) => registers[register]);
}

function start(vm: VirtualMachine, callee: Callee, args: readonly Value[]): Started {
  if (!(callee instanceof Procedure)) {
    vm.charge(costs.nativeCall);
    const { body } = callee;
    return settle(body(vm.callOf(callee), ...args));
  }
  const registers: Value[] = callee.code.registers.slice();
  for (let index = 0; index < args.length; index++) registers[index] = args[index];
  return new CodeFrame(callee, registers);
}

export function startVirtual(vm: VirtualMachine, { operand, args }: Instruction, r: readonly Value[]): Started {
  const receiver = r[args[0]] as Reference | null;
  if (receiver === null) throw nullReference(vm);
  const callee = (operand as VirtualMethod).calleeFor(vm.typeOf(receiver));
  if (callee.receiver === 'value') return start(vm, callee, [(receiver as Box).value, ...gather(r, args.slice(1))]);
  return callee instanceof Procedure ? newFrame(callee, r, args) : startNative(vm, callee, r, args);
}

export function startDelegate(vm: VirtualMachine, { args }: Instruction, r: readonly Value[]): Started {
  const delegate = r[args[0]] as DelegateValue | null;
  if (delegate === null) throw nullReference(vm);
  const values: Value[] = [];
  for (let index = 1; index < args.length; index++) values.push(r[args[index]]);
  if (delegate.targets.length !== 1) return new RoutineFrame(invoke(vm, delegate, values));
  return startTarget(vm, delegate.targets[0] as BoundTarget, values);
}

function startTarget(vm: VirtualMachine, { code, target, isPassed, captures }: BoundTarget, args: Value[]): Started {
  if (isPassed) return start(vm, code, [code.receiver === 'value' ? (target as Box).value : target, ...args]);
  if (!(code instanceof Procedure)) return start(vm, code, args);
  const frame = start(vm, code, args) as CodeFrame;
  for (let index = 0; index < captures.length; index++) frame.registers[args.length + index] = captures[index];
  return frame;
}

/** The result is that of the last target. An exception skips the rest. */
export function* invoke(vm: VirtualMachine, delegate: DelegateValue | null, args: Value[]): Routine {
  if (delegate === null) throw nullReference(vm);
  let result: Value = null;
  for (const target of delegate.targets) {
    const started = startTarget(vm, target as BoundTarget, args);
    result = isFrame(started) ? (((yield enter(started)) ?? null) as Value) : started;
  }
  return result;
}

/** A struct that is the receiver may be given as a value, an address or a box. */
export function* call(vm: VirtualMachine, callee: Callee, args: Value[]): Routine {
  const [receiver] = args;
  if (callee.receiver === 'reference' && receiver === null) throw nullReference(vm);
  if (callee.receiver === 'value' && receiver instanceof Ref) args[0] = receiver.get();
  if (callee.receiver === 'address' && !(receiver instanceof Ref)) args[0] = temporaryRef(receiver);
  const started = start(vm, callee, args);
  return isFrame(started) ? (((yield enter(started)) ?? null) as Value) : started;
}

export function* callVirtual(
  vm: VirtualMachine,
  method: Method,
  type: TypeSymbol,
  receiver: Value,
  args: readonly Value[],
): Routine {
  const runtimeType = vm.loaded.runtimeType(type);
  if (!runtimeType.boxed && receiver === null) throw nullReference(vm);
  const exactType = runtimeType.boxed ? runtimeType.symbol : vm.typeOf(receiver as Reference);
  const callee = vm.loaded.virtualMethod(method).calleeFor(exactType);
  const needsBox = runtimeType.boxed && callee.receiver === 'reference';
  const passed = needsBox ? box(receiver instanceof Ref ? receiver.get() : receiver, runtimeType) : receiver;
  return yield* call(vm, callee, [passed, ...args]);
}

export function* construct(vm: VirtualMachine, method: Method, args: Value[]): Routine {
  const callee = vm.loaded.calleeOf(method);
  if (returnsInstance(method.definition)) return yield* call(vm, callee, args);
  const instance = callee.receiver === 'address' ? temporaryRef(vm.defaultOf(method.owner)) : vm.allocate(method.owner);
  yield* call(vm, callee, [instance, ...args]);
  return instance instanceof Ref ? instance.get() : instance;
}
