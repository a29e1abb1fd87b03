/** Static fields and static constructors. */
import type { Method } from '../compiler/symbols/method';
import { typeInitialization } from './faults';
import { type CallStack, RoutineFrame, retry, stopWith } from './frames';
import { type Routine, Thrown } from './routine';
import type { RuntimeType } from './runtime-type';
import type { ExceptionValue, Value } from './values';
import type { VirtualMachine } from './virtual-machine';

/** What one run knows about a type. */
export class TypeState {
  /** Each of these is filled in on first use. Defaults are not shared between runs, since a library's may be objects. */
  statics: Value[] = [];
  fieldDefaults: readonly Value[] | undefined = undefined;
  zero: Value = null;
  isInitialized = false;
  /** The fiber that is in its static constructor. */
  initializer: CallStack | undefined = undefined;
  failure: ExceptionValue | undefined = undefined;
}

/**
 * The type's state, if the current fiber may use its static members now. Otherwise it pushes a frame that runs the
 * static constructor or waits for it, after which the current instruction runs again.
 */
export function initialized(vm: VirtualMachine, type: RuntimeType): TypeState | undefined {
  const state = vm.stateOf(type);
  if (state.isInitialized) return state;
  if (state.failure) throw new Thrown(state.failure);
  if (state.initializer) {
    if (wouldWaitForItself(vm.fiber, state)) return state;
    vm.push(new RoutineFrame(waitFor(vm.fiber, state, type, state.initializer)), retry);
    return undefined;
  }
  const { staticTypes, initializer } = type.layout;
  state.statics = staticTypes.map((fieldType) => vm.defaultOf(fieldType));
  state.isInitialized = !initializer;
  if (!initializer) return state;
  vm.push(new RoutineFrame(initialize(vm, state, initializer)), retry);
  return undefined;
}

/** .NET breaks a cycle of static constructors by letting a thread see a type that is not ready yet. */
function wouldWaitForItself(fiber: CallStack, state: TypeState): boolean {
  let holder = state.initializer;
  while (holder && holder !== fiber) holder = holder.awaited?.initializer;
  return holder === fiber;
}

function* waitFor(fiber: CallStack, state: TypeState, type: RuntimeType, owner: CallStack): Routine<void> {
  fiber.awaited = state;
  yield stopWith({ kind: 'initializer', type: type.layout.type, owner, isDone: () => !state.initializer });
  fiber.awaited = undefined;
}

function* initialize(vm: VirtualMachine, state: TypeState, method: Method): Routine<void> {
  const { fiber } = vm;
  state.initializer = fiber;
  fiber.initializers++;
  const outcome = yield* vm.attempt(vm.call(method));
  fiber.initializers--;
  state.initializer = undefined;
  if (outcome.ok) state.isInitialized = true;
  else state.failure = typeInitialization(vm, method.owner, outcome.exception);
}

/** A field initializer runs once, so it sets a `[ThreadStatic]` field only for the thread that happens to run it. */
export function threadStatics(vm: VirtualMachine, type: RuntimeType): Value[] {
  const { fiber } = vm;
  fiber.threadStatics ??= new Map();
  const values = fiber.threadStatics.get(type) ?? type.layout.staticTypes.map((fieldType) => vm.defaultOf(fieldType));
  fiber.threadStatics.set(type, values);
  return values;
}
