import { TaskObject } from '../../runtime/tasks/task';
import type { Machine } from '../../vm/machine';
import type { Box, Reference, Value } from '../../vm/values';
import { type Call, defineType, member, type NativeType } from '../declare';
import { invalidOperation } from '../errors';
import { equal, hashOf, identityHash, textOf } from '../protocols';
import { classOfTask } from '../tasks/task-class';
import { hashString } from '../text/comparison';
import { docs } from './common-members';
import { fieldsEqual, fieldsHash, memberwiseClone } from './fields';
import { hiddenTypeObject, typeObject } from './type';
import { typeText } from './type-names';

export function referenceHash({ vm }: Call, reference: Reference | null): number {
  if (reference === null) return 0;
  return typeof reference === 'string' ? hashString(reference) : identityHash(vm, reference);
}

function isSame(_: Call, a: Reference | null, b: Reference | null): boolean {
  return a === b;
}

const objectType = defineType('System', 'public class Object', 'The base of every type.', [
  member('public Object()', 'Makes an object with nothing in it.', () => {}),
  member('public virtual string ToString()', 'The name of its type.', ({ vm }, self: Reference) =>
    typeText(vm.typeOf(self)),
  ),
  member('public virtual bool Equals(object obj)', 'Whether it is the same object.', isSame),
  member('public virtual int GetHashCode()', docs.hash, referenceHash),
  member('public Type GetType()', 'Its type at run time.', ({ vm, runtime }, self: Reference) => {
    const hidden = self instanceof TaskObject && classOfTask(runtime, self);
    return hidden ? hiddenTypeObject(vm, vm.typeOf(self), hidden) : typeObject(vm, vm.typeOf(self));
  }),
  member('protected object MemberwiseClone()', 'A shallow copy.', ({ vm }, self: Reference) =>
    memberwiseClone(vm, self),
  ),
  member('public static bool ReferenceEquals(object objA, object objB)', 'Whether they are the same object.', isSame),
  member(
    'public static bool Equals(object objA, object objB) => objA == objB || (objA != null && objB != null && objA.Equals(objB));',
    docs.equals,
  ),
]);

const valueType = defineType('System', 'public abstract class ValueType', 'The base of every struct.', [
  member(
    'public override bool Equals(object obj)',
    'Whether all their fields are equal.',
    ({ vm }, self: Box, other: Value) => fieldsEqual(vm, self, other),
  ),
  member('public override int GetHashCode()', docs.hash, ({ vm }, self: Box) => fieldsHash(vm, self)),
]);

export function unwrapNullable(vm: Machine, value: Value): Value {
  if (value === null) throw invalidOperation(vm, 'Nullable object must have a value.');
  return value;
}

const nullable = defineType('System', 'public struct Nullable<T> where T : struct', 'A value or null: T?.', [
  member('public Nullable(T value)', 'Wraps a value.', (_, value: Value) => value),
  member('public bool HasValue { get; }', 'Whether it is not null.', (_, self: Value) => self !== null),
  member('public T Value { get; }', 'The value; throws if it is null.', ({ vm }, self: Value) =>
    unwrapNullable(vm, self),
  ),
  member(
    'public T GetValueOrDefault()',
    'The value, or the default of T.',
    ({ vm, typeArguments }, self: Value) => self ?? vm.defaultOf(typeArguments[0]),
  ),
  member(
    'public T GetValueOrDefault(T defaultValue)',
    'The value, or the one given.',
    (_, self: Value, other: Value) => self ?? other,
  ),
  member('public override bool Equals(object other)', docs.equals, ({ vm, typeArguments }, self: Value, other: Value) =>
    equal(vm, vm.box(self, typeArguments[0]), other, vm.core.of('object')),
  ),
  member('public override int GetHashCode()', docs.hash, ({ vm, typeArguments }, self: Value) =>
    hashOf(vm, self, typeArguments[0]),
  ),
  member(
    'public override string ToString()',
    'The text of the value; empty for null.',
    ({ vm, typeArguments }, self: Value) => textOf(vm, self, typeArguments[0]),
  ),
]);

export const objectTypes: readonly NativeType[] = [
  objectType,
  valueType,
  nullable,
  defineType('System', 'public struct Void', 'What a method returns when it returns nothing.'),
];
