import { enumUnderlying, withoutNullable } from '../../compiler/symbols/type-facts';
import type { TypeSymbol } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { equal } from '../protocols';

/** Whether two values of this type are equal just when a JavaScript `Map` takes them for one key. */
export function hasPrimitiveEquality(type: TypeSymbol): boolean {
  const plain = withoutNullable(type);
  const keyword = (enumUnderlying(plain) ?? plain).keyword;
  return keyword !== undefined && keyword !== 'object' && keyword !== 'decimal';
}

/** The index of the first item from `start` on that equals `item` by the default comparer, or -1. */
export function* indexOf(
  vm: Machine,
  items: readonly Value[],
  item: Value,
  type: TypeSymbol,
  start = 0,
): Routine<number> {
  if (hasPrimitiveEquality(type) && !Number.isNaN(item)) {
    const index = items.indexOf(item, start);
    vm.charge((index < 0 ? items.length : index) - start);
    return index;
  }
  for (let index = start; index < items.length; index++) {
    vm.charge(1);
    if (yield* equal(vm, items[index], item, type)) return index;
  }
  return -1;
}

export function* contains(vm: Machine, items: readonly Value[], item: Value, type: TypeSymbol): Routine<boolean> {
  return (yield* indexOf(vm, items, item, type)) >= 0;
}
