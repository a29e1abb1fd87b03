import type { ExceptionValue, Value } from './values';

/** What a routine asks of the VM. Only the VM makes and reads these; routines get them from `Machine`'s methods. */
export interface Request {
  readonly kind: string;
}

/**
 * TypeScript code that runs on a simulated thread and may call C# or pause. The VM drives it. Routines call each other,
 * and the `Machine` methods that return one, with `yield*`.
 */
export type Routine<Result = Value> = Generator<Request, Result, unknown>;

/**
 * A C# exception in flight through TypeScript: `throw new Thrown(exception)`.
 *
 * Exceptions from C# code pass a routine by, as they pass a method with no `catch`, unless it waits in
 * `Machine.attempt`. Its JavaScript `finally` blocks do run then, but must not yield.
 */
export class Thrown {
  constructor(readonly exception: ExceptionValue) {}
}

/** Ends the whole run. No C# `catch` or `finally` sees it. */
export class Halt {
  constructor(
    readonly outcome: 'limit' | 'unsupported',
    /** Names the limit, or the thing that is not modelled. */
    readonly message: string,
  ) {}
}

export type Attempt<Result> =
  { readonly ok: true; readonly value: Result } | { readonly ok: false; readonly exception: ExceptionValue };
