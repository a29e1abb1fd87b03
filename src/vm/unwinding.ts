/**
 * Exceptions, in .NET's two passes. The first looks for a handler and runs filters with the stack still whole; only then
 * does the second run the `finally` blocks on the way there (language/vm-exception-order).
 */
import type { Handler } from '../compiler/emit/code';
import {
  type CallStack,
  CodeFrame,
  type Command,
  depthPaidAtOnce,
  enter,
  type Frame,
  RoutineFrame,
  stopWith,
} from './frames';
import { costs } from './limits';
import type { Attempt, Request, Routine } from './routine';
import type { ExceptionValue, Value } from './values';
import type { VirtualMachine } from './virtual-machine';

/** An exception on its way to the handler that the first pass chose. */
export class Unwinding {
  constructor(
    readonly exception: ExceptionValue,
    readonly frame: Frame,
    /** Absent if the frame is a routine's. */
    readonly handler: Handler | undefined,
  ) {}
}

export function throwException(vm: VirtualMachine, exception: ExceptionValue): void {
  const { fiber } = vm;
  vm.charge(costs.exception);
  exception.thrownAt ??= fiber.at;
  vm.push(new RoutineFrame(propagate(vm, exception, fiber.top)), 0);
}

function* propagate(vm: VirtualMachine, exception: ExceptionValue, origin: Frame | undefined): Routine<void> {
  const unwinding = yield* findHandler(vm, exception, origin);
  vm.watcher?.threw(exception, unwinding?.frame);
  if (unwinding) yield { kind: 'unwind', unwinding } satisfies Command as Request;
  for (;;) yield stopWith({ kind: 'unhandled', exception });
}

export function abandon(fiber: CallStack, exception: ExceptionValue, report: Routine<void>, last: Routine<void>): void {
  const { top } = fiber;
  const bottom = new RoutineFrame(last);
  let root = top;
  while (root?.caller) root = root.caller;
  if (!top || !root) throw new Error('A fiber that has finished cannot be abandoned.');
  root.caller = bottom;
  // Whatever a `finally` block throws on the way is not reported again.
  bottom.catches = true;
  fiber.top = new RoutineFrame(reportAndUnwind(report, new Unwinding(exception, bottom, undefined)));
  fiber.top.caller = top;
}

function* reportAndUnwind(report: Routine<void>, unwinding: Unwinding): Routine<void> {
  yield* report;
  yield { kind: 'unwind', unwinding } satisfies Command as Request;
}

function activeHandlers({ procedure, pc, isFilter }: CodeFrame): readonly Handler[] {
  return isFilter ? [] : procedure.code.handlers.filter(({ start, end }) => start <= pc && pc < end);
}

function* findHandler(
  vm: VirtualMachine,
  exception: ExceptionValue,
  origin: Frame | undefined,
): Routine<Unwinding | undefined> {
  for (let frame = origin; frame; frame = frame.caller) {
    vm.charge(frame.depth > depthPaidAtOnce ? costs.deepFrame : 1);
    if (frame instanceof RoutineFrame) {
      if (frame.catches) return new Unwinding(exception, frame, undefined);
      continue;
    }
    for (const handler of activeHandlers(frame)) {
      if (handler.kind === 'finally') continue;
      if (handler.type && !vm.isInstance(exception, frame.procedure.close(handler.type))) continue;
      if (yield* passesFilter(frame, handler, exception)) return new Unwinding(exception, frame, handler);
    }
  }
  return undefined;
}

/** A filter that throws has said no, and its own exception is lost. */
function* passesFilter(frame: CodeFrame, { filter, register }: Handler, exception: ExceptionValue): Routine<boolean> {
  if (filter === undefined) return true;
  const evaluation = new CodeFrame(frame.procedure, frame.registers);
  evaluation.isFilter = true;
  evaluation.pc = filter;
  evaluation.registers[register] = exception;
  const verdict = (yield enter(evaluation, true)) as Attempt<Value>;
  return verdict.ok && verdict.value === true;
}

/** Pops frames until it enters a `finally` block, whose end calls this again, or the handler. */
export function unwind(fiber: CallStack, unwinding: Unwinding): void {
  const { exception } = unwinding;
  for (let frame = fiber.top; frame; frame = frame.caller) {
    fiber.top = frame;
    const isLast = frame === unwinding.frame;
    if (frame instanceof CodeFrame) {
      const next = activeHandlers(frame).find(
        (handler) => handler.kind === 'finally' || (isLast && handler === unwinding.handler),
      );
      if (!next) continue;
      const registers: unknown[] = frame.registers;
      registers[next.register] = next.kind === 'finally' ? unwinding : exception;
      frame.pc = next.entry;
      return;
    }
    if (isLast) {
      frame.input = { ok: false, exception } satisfies Attempt<unknown>;
      return;
    }
    frame.routine.return(undefined);
  }
  throw new Error('An exception lost its handler.');
}
