import { overflow } from '../compiler/numerics/arithmetic-fault';
import type { TypeSymbol } from '../compiler/symbols/types';
import { arrayTypeMismatch, indexOutOfRange } from './faults';
import type { RuntimeType } from './runtime-type';
import { ArrayValue, type Value } from './values';
import type { VirtualMachine } from './virtual-machine';

const maxDimension = 0x7fffffff;

export function newArray(vm: VirtualMachine, type: TypeSymbol, lengths: number[]): ArrayValue {
  if (type.kind !== 'array') throw new Error('An array was made with a type that is not an array type.');
  if (lengths.some((length) => length < 0 || length > maxDimension)) overflow();
  const count = lengths.reduce((product, length) => product * length);
  vm.checkLength(count);
  vm.spend(count);
  vm.charge(count >> 3);
  return new ArrayValue(type, new Array<Value>(count).fill(vm.defaultOf(type.element)), lengths);
}

export function checkIndex(vm: VirtualMachine, index: number, length: number): number {
  if (index < 0 || index >= length) throw indexOutOfRange(vm);
  return index;
}

export function flattenIndex(vm: VirtualMachine, { lengths }: ArrayValue, indices: readonly Value[]): number {
  let position = 0;
  for (let rank = 0; rank < lengths.length; rank++) {
    position = position * lengths[rank] + checkIndex(vm, Number(indices[rank]), lengths[rank]);
  }
  return position;
}

/** `declared` is the element type that the compiler saw, which the value is known to have. */
export function checkElement(
  vm: VirtualMachine,
  { type, items }: ArrayValue,
  index: number,
  value: Value,
  declared: RuntimeType,
): void {
  if (value === null || type.element === declared.symbol || declared.boxed) return;
  checkIndex(vm, index, items.length);
  if (!vm.isInstance(value, type.element)) throw arrayTypeMismatch(vm);
}
