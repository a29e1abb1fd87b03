import type { SourceLine } from '../../compiler/source';
import { NativeStruct, type Value } from '../../vm/values';
import type { TaskObject } from './task';

/**
 * What stands behind a `ValueTask`, which decides what a second use does. A `shared` one is meant to be used again:
 * the default value, and what `Preserve` gives. The last two are objects that .NET recycles after the first use.
 */
export type ValueTaskBacking = 'plain' | 'shared' | 'channel' | 'timer';

/** A `ValueTask` or `ValueTask<T>`: a task, or a result that was there at once. All its copies are this one object. */
export class ValueTaskValue extends NativeStruct {
  firstUse: { readonly at: SourceLine | undefined } | undefined;
  isReuseReported = false;

  constructor(
    readonly task: TaskObject | null,
    readonly result: Value = null,
    readonly backing: ValueTaskBacking = 'plain',
  ) {
    super();
  }
}
