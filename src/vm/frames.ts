import type { SourceLine } from '../compiler/source';
import type { Procedure } from './callees';
import type { Fiber, StackEntry, Stop } from './machine';
import type { Request, Routine } from './routine';
import type { RuntimeType } from './runtime-type';
import type { TypeState } from './statics';
import type { Unwinding } from './unwinding';
import type { Value } from './values';

export type Frame = CodeFrame | RoutineFrame;

/** In place of a result register: the caller runs its current instruction again. */
export const retry = -1;

export class CodeFrame {
  declare caller: Frame | undefined;
  declare depth: number;
  /** The caller's register that gets the result. */
  declare result: number;
  /** The instruction that is running, waiting for a call to return, or next to run. */
  declare pc: number;
  /** It evaluates a `when` clause with another frame's registers, and none of that frame's handlers apply to it. */
  declare isFilter: boolean;
  declare readonly procedure: Procedure;
  declare readonly registers: Value[];

  // Assigned, not defined as class fields, which would cost every call a second function call.
  constructor(procedure: Procedure, registers: Value[]) {
    this.procedure = procedure;
    this.registers = registers;
    this.caller = undefined;
    this.depth = this.result = this.pc = 0;
    this.isFilter = false;
  }

  get line(): SourceLine | undefined {
    return this.procedure.code.lines[this.pc];
  }
}

export class RoutineFrame {
  caller: Frame | undefined = undefined;
  depth = 0;
  result = 0;
  /** What its pending `yield` will give. */
  input: unknown = undefined;
  /** Whether an exception from the frame above stops here, to be given to the routine as an `Attempt`. */
  catches = false;

  constructor(readonly routine: Routine<unknown>) {}
}

export type Command =
  | { readonly kind: 'enter'; readonly frame: Frame; readonly catches: boolean }
  | { readonly kind: 'stop'; readonly stop: Stop }
  | { readonly kind: 'unwind'; readonly unwinding: Unwinding };

/** For a routine to yield. It gets back the frame's result, or if it `catches`, an `Attempt`. */
export function enter(frame: Frame, catches = false): Request {
  return { kind: 'enter', frame, catches } satisfies Command as Request;
}

/** For a routine to yield. It goes on when its fiber next runs. */
export function stopWith(stop: Stop): Request {
  return { kind: 'stop', stop } satisfies Command as Request;
}

export const depthPaidAtOnce = 100;

export class CallStack implements Fiber {
  /** How many static constructors it is inside. */
  initializers = 0;
  /** The depth up to which its frames have been counted as memory. */
  paidDepth = depthPaidAtOnce;
  /** The type whose static constructor it is waiting for another fiber to finish. */
  awaited: TypeState | undefined = undefined;
  threadStatics: Map<RuntimeType, Value[]> | undefined = undefined;

  constructor(public top: Frame | undefined) {}

  get isInitializing(): boolean {
    return this.initializers > 0;
  }

  get at(): SourceLine | undefined {
    for (let frame = this.top; frame; frame = frame.caller) {
      const line = frame instanceof CodeFrame ? frame.line : undefined;
      if (line) return line;
    }
    return undefined;
  }

  stack(): StackEntry[] {
    const entries: StackEntry[] = [];
    for (let frame = this.top; frame; frame = frame.caller) {
      if (frame instanceof CodeFrame && frame.line) entries.push({ method: frame.procedure.code.name, at: frame.line });
    }
    return entries;
  }

  /** Ends the top frame and gives its result to the caller. */
  pop(frame: Frame, result: unknown): void {
    const { caller } = frame;
    this.top = caller;
    // A suspended coroutine keeps its frame, which must not keep the stack that last ran it.
    frame.caller = undefined;
    if (caller instanceof RoutineFrame) {
      caller.input = caller.catches ? { ok: true, value: result } : result;
    } else if (caller && frame.result !== retry) {
      caller.registers[frame.result] = (result ?? null) as Value;
      caller.pc++;
    }
  }
}
