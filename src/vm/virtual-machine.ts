import type { Method } from '../compiler/symbols/method';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';
import type { Native } from './callees';
import { call, callVirtual, construct, invoke } from './calling';
import type { DetachedFrame } from './coroutine';
import { drive } from './driver';
import { CallStack, CodeFrame, depthPaidAtOnce, enter, type Frame, RoutineFrame, stopWith } from './frames';
import { Heap } from './heap';
import { type CodeWatcher, type FieldValue, staticsOf } from './inspect';
import { type Limits, limitReached, sizes } from './limits';
import type { LoadedProgram } from './loaded-program';
import type { Coroutine, Fiber, Location, Machine, MemoryObserver, Stop, Suspension } from './machine';
import type { NativeCall } from './native';
import { locationOf } from './references';
import { type Attempt, Halt, type Routine } from './routine';
import { abandon } from './unwinding';
import type { DelegateValue, ExceptionValue, Ref, Value } from './values';

/** Keeps `fuel` a small integer, which JavaScript engines count down fastest. */
const longestSlice = 2 ** 30 - 1;

export class VirtualMachine extends Heap implements Machine {
  observer: MemoryObserver | undefined = undefined;
  watcher: CodeWatcher | undefined = undefined;
  /** The one that is running, or ran last. */
  fiber = new CallStack(undefined);
  /** The instructions left in this slice. Charges can take it below zero. */
  fuel = 0;
  /** What `steps` will be when the fuel is used up. */
  private sliceEnd = 0;
  private readonly nativeCalls: (NativeCall<unknown> | undefined)[] = [];

  constructor(
    loaded: LoadedProgram,
    private readonly runtime: unknown,
    limits: Limits,
  ) {
    super(loaded, limits);
  }

  protected get machine(): Machine {
    return this;
  }

  get steps(): number {
    return this.sliceEnd - this.fuel;
  }

  charge(steps: number): void {
    const whole = Math.ceil(steps);
    if (this.steps + whole > this.limits.steps) throw limitReached('steps', this.limits.steps);
    this.fuel -= whole;
  }

  interrupt(): void {
    this.sliceEnd = this.steps;
    this.fuel = 0;
  }

  newFiber(root: Routine<unknown>): Fiber {
    return new CallStack(new RoutineFrame(root));
  }

  abandon(fiber: Fiber, exception: ExceptionValue, report: Routine<void>, last: Routine<void>): void {
    abandon(fiber as CallStack, exception, report, last);
  }

  run(fiber: Fiber, instructions: number): Stop {
    const { steps, limits } = this;
    this.fiber = fiber as CallStack;
    this.fuel = Math.min(Math.ceil(instructions), limits.steps - steps, longestSlice) | 0;
    this.sliceEnd = steps + this.fuel;
    try {
      const stop = drive(this);
      if (stop.kind === 'preempted' && this.steps >= limits.steps) throw limitReached('steps', limits.steps);
      return stop;
    } catch (error) {
      if (error instanceof Halt) return { kind: 'halted', halt: error };
      throw error;
    }
  }

  /** `result` is the register of the current frame that gets what the new one returns. */
  push(frame: Frame, result: number): void {
    const caller = this.fiber.top;
    const depth = (caller === undefined ? 0 : caller.depth) + (frame instanceof CodeFrame ? frame.procedure.weight : 1);
    if (depth > this.fiber.paidDepth) this.deepen(depth);
    frame.caller = caller;
    frame.depth = depth;
    frame.result = result;
    this.fiber.top = frame;
  }

  /** Checks and pays for a stack that has grown past its `paidDepth`. */
  deepen(depth: number): void {
    const { fiber, limits } = this;
    if (depth > limits.callDepth) throw limitReached('callDepth', limits.callDepth);
    const paidDepth = Math.min(depth + depthPaidAtOnce, limits.callDepth);
    this.spend((paidDepth - fiber.paidDepth) * sizes.frame);
    fiber.paidDepth = paidDepth;
  }

  callOf({ id, method, typeArguments }: Native): NativeCall<unknown> {
    this.observer?.noteHidden?.(method);
    this.nativeCalls[id] ??= { vm: this, runtime: this.runtime, method, typeArguments };
    return this.nativeCalls[id];
  }

  staticFields(): FieldValue[] {
    return staticsOf(this);
  }

  locationOf(variable: Ref): Location | undefined {
    return locationOf(variable);
  }

  invoke(delegate: DelegateValue, ...args: Value[]): Routine {
    return invoke(this, delegate, args);
  }

  call(method: Method, ...args: Value[]): Routine {
    return call(this, this.loaded.calleeOf(method), args);
  }

  callVirtual(method: Method, type: TypeSymbol, receiver: Value, ...args: Value[]): Routine {
    return callVirtual(this, method, type, receiver, args);
  }

  construct(method: Method, ...args: Value[]): Routine {
    return construct(this, method, args);
  }

  findMethod(type: NamedType, name: string, parameterCount: number): Method {
    return this.loaded.findMethod(type, name, parameterCount);
  }

  *attempt<Result>(routine: Routine<Result>): Routine<Attempt<Result>> {
    return (yield enter(new RoutineFrame(routine), true)) as Attempt<Result>;
  }

  resume(coroutine: Coroutine, dispose = false): Routine<Suspension> {
    return (coroutine as DetachedFrame).resume(dispose);
  }

  *pause(reason: object): Routine<void> {
    yield stopWith({ kind: 'paused', reason });
  }
}
