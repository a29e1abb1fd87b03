import type { FunctionUnit } from '../compiler/emit/captures';
import type { Access } from '../compiler/emit/instruction';
import type { SourceLine } from '../compiler/source';
import type { CoreTypes } from '../compiler/symbols/core-types';
import type { FieldDefinition, TypeDefinition } from '../compiler/symbols/definitions';
import type { Method } from '../compiler/symbols/method';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';
import type { CodeWatcher, FieldValue } from './inspect';
import type { NativeResult } from './native';
import type { Attempt, Halt, Routine, Thrown } from './routine';
import type {
  ArrayValue,
  DelegateValue,
  ExceptionValue,
  ObjectValue,
  Ref,
  Reference,
  StructValue,
  Value,
} from './values';

/** One run of a program: its heap, its static fields and the stacks of its threads. */
export interface Machine extends Values, Calls, Fibers, Inspection {}

/** For stepping through a run. Looking changes nothing in it. */
export interface Inspection {
  watcher: CodeWatcher | undefined;
  /** Those of the program's own types that are in use. */
  staticFields(): FieldValue[];
}

export interface Values {
  readonly core: CoreTypes;
  /** For example ``System.Threading.Tasks.Task`1``. */
  libraryType(fullName: string): TypeDefinition;
  /** Every type that the program's own files declare. */
  readonly sourceTypes: readonly TypeDefinition[];
  typeOf(reference: Reference): TypeSymbol;
  /** C#'s `is`, for a reference or null. */
  isInstance(reference: Value, type: TypeSymbol): boolean;
  /** Converts a value of the given type to `object`. */
  box(value: Value, type: TypeSymbol): Reference | null;
  /** Casts an `object` to the given type, unboxing it; throws as the cast would. */
  cast(reference: Value, type: TypeSymbol): Value;
  defaultOf(type: TypeSymbol): Value;
  /** An instance of a class with every field at its default. No constructor runs. */
  allocate(type: NamedType): ObjectValue;
  /** Gives an object that TypeScript built with `new` the default values of its C# fields. */
  adopt<Instance extends ObjectValue>(instance: Instance): Instance;
  /** Takes over `items`. */
  newArray(element: TypeSymbol, items: Value[]): ArrayValue;
  /** A field that is declared in C#, or an auto-property's backing field, by name. */
  getField(holder: ObjectValue | StructValue, name: string): Value;
  setField(holder: ObjectValue, name: string, value: Value): void;
  /** The value of a `const` field or an enum member. */
  constantOf(field: FieldDefinition): Value;
  /** A library exception by its full name. No constructor runs, so `message` is the whole text. */
  newException(fullName: string, message: string, inner?: ExceptionValue | null): ExceptionValue;
  /** For `throw vm.raise('System.FormatException', text)`. */
  raise(fullName: string, message: string): Thrown;
  /** A delegate that runs TypeScript. */
  newDelegate(type: NamedType, body: (...args: never[]) => NativeResult | Routine<NativeResult>): DelegateValue;
  /** The library's static state: one value per run for each key, such as a class or a `call.method`. */
  state<State>(key: object, create: () => State): State;
  /** What the static fields hold, a list for each type. */
  staticValues(): readonly (readonly Value[])[];
  /** Counts work done in TypeScript as so many instructions. Throws a `Halt` past the step limit. */
  charge(steps: number): void;
  /** How many words have been spent. */
  readonly allocated: number;
  /** Counts so many words of memory. Throws a `Halt` past the allocation limit. */
  spend(words: number): void;
  /** Call before making or growing a string or collection to this length. Throws a `Halt` past the size limit. */
  checkLength(length: number): void;
}

/** For an instance method, `args` begins with the receiver. Each of these runs on the current fiber. */
export interface Calls {
  invoke(delegate: DelegateValue, ...args: Value[]): Routine;
  /** Calls exactly this method. */
  call(method: Method, ...args: Value[]): Routine;
  /** Calls the override or implementation that belongs to the receiver, a value whose static type is `type`. */
  callVirtual(method: Method, type: TypeSymbol, receiver: Value, ...args: Value[]): Routine;
  /** C#'s `new`. */
  construct(method: Method, ...args: Value[]): Routine;
  /** The nearest method or accessor (`get_Current`, `.ctor`) of a type or its bases with this many parameters. Cached. */
  findMethod(type: NamedType, name: string, parameterCount: number): Method;
  /** Runs a routine as `try` would, and gives its result or the C# exception that ended it. */
  attempt<Result>(routine: Routine<Result>): Routine<Attempt<Result>>;
  /** Runs a coroutine until it next suspends or ends. With `dispose`, one at a `yield return` acts as `yield break`. */
  resume(coroutine: Coroutine, dispose?: boolean): Routine<Suspension>;
  /** Makes `run` return `paused` with this reason. The routine goes on when the fiber next runs. */
  pause(reason: object): Routine<void>;
}

/** The detached frame of an async method or iterator. It begins before the first statement. */
export interface Coroutine extends ObjectValue {
  /** The method, local function or lambda, as a learner would name it. */
  readonly name: string;
  readonly unit: FunctionUnit;
  /** Where it is suspended; absent in library code. */
  readonly at: SourceLine | undefined;
  /** A copy of one that has not started, for an iterator that is enumerated again. */
  fresh(): Coroutine;
  /** The `[EnumeratorCancellation]` parameter of one that has not started. */
  readonly cancellationParameter: Ref | undefined;
}

export type Suspension =
  /** The awaiter said that it is not complete. When resumed, the coroutine calls `GetResult` itself. */
  | { readonly kind: 'await'; readonly awaiter: Value; readonly awaiterType: TypeSymbol }
  | { readonly kind: 'yield'; readonly value: Value }
  | { readonly kind: 'return'; readonly value: Value };

export interface StackEntry {
  readonly method: string;
  readonly at: SourceLine;
}

/** A stack of frames: the part of a thread that the VM knows. */
export interface Fiber {
  /** Its frames of user code, innermost first. */
  stack(): StackEntry[];
  /** The line of the innermost frame of user code. */
  readonly at: SourceLine | undefined;
  /** Whether it is inside a static constructor. What happens there comes before every use of the type, so cannot race. */
  readonly isInitializing: boolean;
}

export type Stop =
  | { readonly kind: 'finished' }
  | { readonly kind: 'paused'; readonly reason: object }
  /** It used the instructions that it was given. */
  | { readonly kind: 'preempted' }
  /** The `MemoryObserver` held an access back. */
  | { readonly kind: 'access' }
  /** Another fiber is in a static constructor that this one needs. Run it again once `isDone`. */
  | { readonly kind: 'initializer'; readonly type: NamedType; readonly owner: Fiber; isDone(): boolean }
  /** Nothing would catch it, so no `finally` has run and the stack is as it was at the throw. */
  | { readonly kind: 'unhandled'; readonly exception: ExceptionValue }
  | { readonly kind: 'halted'; readonly halt: Halt };

/** A place that several threads can reach: a field, an array element, a static or a captured variable. */
export interface Location {
  readonly owner: object;
  readonly slot: number;
  /** The field, if it is one of a struct that is held there. */
  readonly part?: AccessSite['part'];
}

export type AccessSite = Access;

export interface MemoryObserver {
  /**
   * Called before user code reads or writes a `Location`, other than a readonly field. Returning false stops the fiber
   * before the access; the question is asked again when it next runs.
   */
  access(owner: object, slot: number, isWrite: boolean, site: AccessSite): boolean;
  /** Library code writes a field, an element or a static, or calls this member's TypeScript body. */
  noteHidden?(method?: Method): void;
}

export interface Fibers {
  newFiber(root: Routine<unknown>): Fiber;
  /** Runs a fiber for at most about this many instructions. */
  run(fiber: Fiber, instructions: number): Stop;
  /**
   * After `unhandled`: has the fiber run `report` with its stack still whole, then its `finally` blocks, and then `last`,
   * which is the order in which .NET ends a process (language/unhandled-runs-filters-and-finally).
   */
  abandon(fiber: Fiber, exception: ExceptionValue, report: Routine<void>, last: Routine<void>): void;
  /** From a TypeScript body or the observer: makes the current `run` return `preempted` before the next instruction. */
  interrupt(): void;
  /** Instructions run or charged so far, on all fibers. Up to date inside a TypeScript body and the observer. */
  readonly steps: number;
  /** Absent, and free, while nobody needs to know. */
  observer: MemoryObserver | undefined;
  /** Where a `ref` points, unless that is a local which only one thread can reach. */
  locationOf(variable: Ref): Location | undefined;
}
