/** Values treated as the sum of their fields, as structs, records and tuples are. */
import { baseChain } from '../../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import { Box, NativeStruct, ObjectValue, StructValue, type Value } from '../../vm/values';
import { equal, equalNow, hashNow, hashOf } from '../protocols';

export type Composite = ObjectValue | StructValue;

function fieldTypes(vm: Machine, type: NamedType): readonly TypeSymbol[] {
  const known = vm.state(fieldTypes, () => new Map<NamedType, readonly TypeSymbol[]>());
  const types =
    known.get(type) ??
    baseChain(type)
      .reverse()
      .flatMap((link) =>
        link.definition.fields
          .filter((field) => !field.isStatic && !field.isConst)
          .map((field) => field.type.substitute(link.substitution).erased),
      );
  known.set(type, types);
  return types;
}

function isComposite(value: Value): value is Composite {
  return value instanceof ObjectValue || value instanceof StructValue;
}

function unboxed(value: Value): Value {
  return value instanceof Box ? value.value : value;
}

/** Whether both have the same type and equal fields. Either may be boxed. */
export function* fieldsEqual(vm: Machine, left: Value, right: Value): Routine<boolean> {
  if (left instanceof Box && !(right instanceof Box && left.type === right.type)) return false;
  const a = unboxed(left);
  const b = unboxed(right);
  if (a instanceof NativeStruct && b instanceof NativeStruct) {
    const theirs = Object.values(b);
    return Object.values(a).every((part, index) => part === theirs[index]);
  }
  if (!isComposite(a) || !isComposite(b)) return equalNow(vm, a, b) ?? false;
  if (a === b && a instanceof ObjectValue) return true;
  if (a.type !== b.type) return false;
  for (const [index, type] of fieldTypes(vm, a.type).entries()) {
    if (!(yield* equal(vm, a.fields[index], b.fields[index], type))) return false;
  }
  return true;
}

export function combineHashes(hash: number, next: number): number {
  return (Math.imul(hash, 0x01000193) + next) | 0;
}

export function* fieldsHash(vm: Machine, holder: Value): Routine<number> {
  const value = unboxed(holder);
  if (!isComposite(value)) return hashNow(vm, value, vm.core.of('object')) ?? 0;
  let hash = 0;
  for (const [index, type] of fieldTypes(vm, value.type).entries()) {
    hash = combineHashes(hash, yield* hashOf(vm, value.fields[index], type));
  }
  return hash;
}

/** Struct values are immutable, so only objects and boxes need a copy. */
export function memberwiseClone(vm: Machine, value: Value): Value {
  if (value instanceof Box) return new Box(value.type, value.value);
  if (!(value instanceof ObjectValue)) return value;
  return Object.assign(vm.allocate(value.type), value, { fields: [...value.fields] });
}
