import type { CoreTypes } from '../compiler/symbols/core-types';
import type { FieldDefinition, TypeDefinition } from '../compiler/symbols/definitions';
import { delegateInvoke } from '../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';
import { BoundTarget, type Implementation, Native } from './callees';
import { box, cast, isInstance } from './casts';
import { type Limits, limitReached, sizes } from './limits';
import type { LoadedProgram } from './loaded-program';
import type { Machine, Values } from './machine';
import type { NativeResult } from './native';
import { type Routine, Thrown } from './routine';
import type { RuntimeType } from './runtime-type';
import { TypeState } from './statics';
import {
  ArrayValue,
  DelegateValue,
  ExceptionValue,
  ObjectValue,
  type Reference,
  StructValue,
  type Value,
} from './values';

const longString = 1 << 15;
const hugeString = 1 << 20;

/** The half of a machine that makes and inspects values. */
export abstract class Heap implements Values {
  readonly core: CoreTypes;
  private readonly typeStates: (TypeState | undefined)[] = [];
  private readonly libraryStates = new Map<object, unknown>();
  allocated = 0;
  /** Of the last long string that was joined from two. */
  private lastJoinedLength = 0;

  constructor(
    readonly loaded: LoadedProgram,
    readonly limits: Limits,
  ) {
    this.core = loaded.core;
  }

  /** The whole machine, for the library's factories. */
  protected abstract get machine(): Machine;

  abstract charge(steps: number): void;

  spend(words: number): void {
    this.allocated += words;
    if (this.allocated > this.limits.allocation) throw limitReached('allocation', this.limits.allocation);
  }

  /** Adding to the string that was last joined is taken to leave the old one as garbage. */
  concatenate(left: string, right: string): string {
    const length = left.length + right.length;
    this.checkLength(length);
    const isGrowing = Math.max(left.length, right.length) === this.lastJoinedLength && length < hugeString;
    this.spend((length < longString || isGrowing ? Math.min(left.length, right.length) : length) >> 2);
    if (length >= longString) this.lastJoinedLength = length;
    this.charge(length >> 9);
    return left + right;
  }

  checkLength(length: number): void {
    if (length > this.limits.length) throw limitReached('length', this.limits.length);
  }

  stateOf({ id }: RuntimeType): TypeState {
    this.typeStates[id] ??= new TypeState();
    return this.typeStates[id];
  }

  staticValues(): Value[][] {
    return [...this.usedTypes()].map(([, { statics }]) => statics);
  }

  /** The types that this run has used, each with its state. */
  *usedTypes(): Iterable<[RuntimeType, TypeState]> {
    for (const type of this.loaded.declaredTypes) {
      const state = this.typeStates[type.id];
      if (state) yield [type, state];
    }
  }

  state<State>(key: object, create: () => State): State {
    const known = this.libraryStates.get(key);
    if (known !== undefined || this.libraryStates.has(key)) return known as State;
    const created = create();
    this.libraryStates.set(key, created);
    return created;
  }

  get sourceTypes(): Values['sourceTypes'] {
    return this.loaded.program.types;
  }

  libraryType(fullName: string): TypeDefinition {
    const definition = this.core.find(fullName);
    if (!definition) throw new Error(`The library does not declare ${fullName}.`);
    return definition;
  }

  typeOf(reference: Reference): TypeSymbol {
    return typeof reference === 'string' ? this.loaded.stringType : reference.type;
  }

  isInstance(reference: Value, type: TypeSymbol): boolean {
    return isInstance(this, reference, this.loaded.runtimeType(type));
  }

  box(value: Value, type: TypeSymbol): Reference | null {
    return box(value, this.loaded.runtimeType(type));
  }

  cast(reference: Value, type: TypeSymbol): Value {
    return cast(this, reference, this.loaded.runtimeType(type));
  }

  defaultOf(type: TypeSymbol): Value {
    return this.zeroOf(this.loaded.runtimeType(type));
  }

  zeroOf(type: RuntimeType): Value {
    if (type.constantDefault !== undefined) return type.constantDefault;
    const state = this.stateOf(type);
    const { layout } = type;
    state.zero ??=
      layout.defaultValue?.(layout.type, this.machine) ?? new StructValue(layout.type, this.fieldsOf(type));
    return state.zero;
  }

  allocate(type: NamedType): ObjectValue {
    return this.instantiate(this.loaded.runtimeType(type));
  }

  instantiate(type: RuntimeType): ObjectValue {
    const { layout } = type;
    if (layout.allocate) this.spend(sizes.libraryState);
    return this.fill(layout.allocate?.(layout.type, this.machine) ?? new ObjectValue(layout.type), type);
  }

  adopt<Instance extends ObjectValue>(instance: Instance): Instance {
    return this.fill(instance, this.loaded.runtimeType(instance.type));
  }

  newArray(element: TypeSymbol, items: Value[]): ArrayValue {
    this.checkLength(items.length);
    this.spend(items.length);
    return new ArrayValue(element.erased.arrayOf(), items);
  }

  getField(holder: ObjectValue | StructValue, name: string): Value {
    const type = this.loaded.runtimeType(holder.type);
    return holder.fields[type.layout.slotOf(name)];
  }

  setField(holder: ObjectValue, name: string, value: Value): void {
    holder.fields[this.loaded.runtimeType(holder.type).layout.slotOf(name)] = value;
  }

  constantOf(field: FieldDefinition): Value {
    return this.loaded.program.constantOf(field);
  }

  newException(fullName: string, message: string, inner: ExceptionValue | null = null): ExceptionValue {
    const exception = this.allocate(this.core.named(fullName));
    if (!(exception instanceof ExceptionValue)) throw new Error(`${fullName} is not an exception.`);
    exception.message = message;
    exception.inner = inner;
    return exception;
  }

  raise(fullName: string, message: string): Thrown {
    return new Thrown(this.newException(fullName, message));
  }

  newDelegate(type: NamedType, body: (...args: never[]) => NativeResult | Routine<NativeResult>): DelegateValue {
    const method = delegateInvoke(type);
    if (!method) throw new Error(`${type.definition.fullName} is not a delegate.`);
    const implementation: Implementation = (_, ...args) => body(...(args as never[]));
    return new DelegateValue(type.erased, [
      new BoundTarget(new Native(method, implementation, 'none', 0), null, false),
    ]);
  }

  private fieldsOf(type: RuntimeType): readonly Value[] {
    const state = this.stateOf(type);
    state.fieldDefaults ??= type.layout.fieldTypes.map((fieldType) => this.defaultOf(fieldType));
    return state.fieldDefaults;
  }

  private fill<Instance extends ObjectValue>(instance: Instance, type: RuntimeType): Instance {
    const defaults = this.fieldsOf(type);
    this.spend(sizes.object + defaults.length);
    if (defaults.length > 0) instance.fields = defaults.slice();
    return instance;
  }
}
