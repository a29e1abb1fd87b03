import type { Machine } from '../../vm/machine';
import type { Value } from '../../vm/values';

/**
 * Each `System.Threading.Timer` that has a tick to come, with its callback and state, which .NET's timer queue keeps alive.
 * It is apart from both `Timer` and `GC`, so that using one does not download the other.
 */
export function runningTimers(vm: Machine): Map<object, readonly Value[]> {
  return vm.state(runningTimers, () => new Map());
}
