/** Lets the race detector see the library read a program's array, as `Sum` and `string.Join` do. */
import type { AccessSite, Machine } from '../vm/machine';
import type { Routine } from '../vm/routine';
import type { ArrayValue, Value } from '../vm/values';

/** The library does not know what the program calls the array. The other access of a race names it. */
const site: AccessSite = { name: '', isVolatile: false, isUserCode: true };

/** False if another thread goes first, in which case the caller reads through `readLater`. */
export function mayReadNow(vm: Machine, array: ArrayValue, index: number): boolean {
  return vm.observer?.access(array, index, false, site) !== false;
}

export function* readLater(vm: Machine, array: ArrayValue, index: number): Routine<Value> {
  do yield* vm.pause(site);
  while (!mayReadNow(vm, array, index));
  return array.items[index];
}
