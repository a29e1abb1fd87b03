import { NativeStruct, type Value } from '../../vm/values';
import type { TaskObject } from './task';

/** A `ValueTask` or `ValueTask<T>`: a task, or a result that was there at once. */
export class ValueTaskValue extends NativeStruct {
  constructor(
    readonly task: TaskObject | null,
    readonly result: Value = null,
  ) {
    super();
  }
}
