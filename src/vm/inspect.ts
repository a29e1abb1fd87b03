/** Reads frames and variables for a debugger. Nothing here runs C#, counts as a step or is seen by the race detector. */
import { Op, type Unlinked, type WatchPoint } from '../compiler/emit/instruction';
import { instanceFields, staticFields } from '../compiler/emit/layout';
import type { FieldDefinition } from '../compiler/symbols/definitions';
import type { Method } from '../compiler/symbols/method';
import { acceptsNull, baseChain } from '../compiler/symbols/type-facts';
import type { TypeSymbol } from '../compiler/symbols/types';
import type { DetachedFrame } from './coroutine';
import { type CallStack, CodeFrame, type Frame } from './frames';
import type { Heap } from './heap';
import type { Coroutine, Fiber } from './machine';
import type { ExceptionValue, ObjectValue, Ref, StructValue, Value } from './values';

/** Told what a program from `loadWatched` does, on the fiber that does it. */
export interface CodeWatcher {
  passed(point: WatchPoint, frame: CodeFrame, value: Value): void;
  /** The stack is still as it was at the throw. `handler` is the frame that will catch it, if any will. */
  threw(exception: ExceptionValue, handler: Frame | undefined): void;
}

export interface NamedValue {
  readonly name: string;
  readonly type: TypeSymbol;
  readonly value: Value;
}

export interface FieldValue extends NamedValue {
  readonly field: FieldDefinition;
}

/** The frames of user code, innermost first. */
export function* framesOf(fiber: Fiber | undefined): Iterable<CodeFrame> {
  for (let frame = (fiber as CallStack | undefined)?.top; frame; frame = frame.caller) {
    if (frame instanceof CodeFrame && frame.line) yield frame;
  }
}

export function innermostFrame(fiber: Fiber | undefined): CodeFrame | undefined {
  for (const frame of framesOf(fiber)) return frame;
  return undefined;
}

export function frameOf(coroutine: Coroutine): CodeFrame {
  return (coroutine as DetachedFrame).frame;
}

/** The receiver, parameters, captured variables and locals that have a value where the frame is. */
export function localsOf({ procedure, registers, pc }: CodeFrame): NamedValue[] {
  return procedure.code.variables
    .filter(({ start, end }) => start <= pc && pc < end)
    .sort((a, b) => a.order - b.order)
    .flatMap(({ name, type: open, register, isIndirect }) => {
      const held = registers[register];
      const value = isIndirect && held !== null ? (held as Ref).get() : held;
      const type = open.substitute(procedure.substitution);
      return value === null && !acceptsNull(type) ? [] : [{ name, type, value }];
    });
}

/** The fields that C# declares, those of base classes first. */
export function fieldsOf({ type, fields: values }: ObjectValue | StructValue): FieldValue[] {
  return baseChain(type)
    .reverse()
    .flatMap((link) => instanceFields(link.definition).map((field) => ({ field, link })))
    .slice(0, values.length)
    .map(({ field, link }, slot) => {
      return { field, name: field.name, type: field.type.substitute(link.substitution), value: values[slot] };
    });
}

export function staticsOf(heap: Heap): FieldValue[] {
  return [...heap.usedTypes()].flatMap(([{ layout }, { statics }]) =>
    staticFields(layout.type.definition)
      .slice(0, statics.length)
      .map((field, slot) => ({ field, name: field.name, type: layout.staticTypes[slot], value: statics[slot] })),
  );
}

export interface CallInProgress {
  readonly method: Method;
  /** The receiver first, if there is one. */
  readonly args: readonly Value[];
}

/** The library member that the frame is calling. */
export function libraryCallOf({ procedure, registers, pc }: CodeFrame): CallInProgress | undefined {
  const { op, operand, args } = procedure.code.instructions[pc];
  const unlinked = op === Op.Link ? (operand as Unlinked) : undefined;
  if (unlinked?.kind !== 'call') return undefined;
  const { owner, body } = unlinked.method.definition;
  if (owner.role !== 'library' || body.kind === 'delegateInvoke') return undefined;
  return { method: unlinked.method, args: args.map((register) => registers[register]) };
}
