import type { Span } from '../source';
import type { MethodDefinition, RefKind } from '../symbols/definitions';
import type { TypeSymbol } from '../symbols/types';
import type { Block } from './statements';

/** Compared by identity. */
export interface Variable {
  readonly name: string;
  readonly span: Span;
  readonly type: TypeSymbol;
  /** Anything but `none` holds a reference to another variable. */
  readonly refKind: RefKind;
  /**
   * A `temporary` is the binder's own: no block lists it, no closure captures it, and it is always assigned before it
   * is read. `foreach` and `using` variables are read-only; `pattern` includes `out var` and deconstruction.
   */
  readonly origin: 'parameter' | 'local' | 'pattern' | 'foreach' | 'using' | 'catch' | 'temporary';
}

export type FunctionFlavour =
  | { readonly kind: 'plain' }
  | { readonly kind: 'async' }
  | { readonly kind: 'iterator'; readonly element: TypeSymbol }
  | {
      readonly kind: 'asyncIterator';
      readonly element: TypeSymbol;
      readonly cancellationParameter: Variable | undefined;
    };

/** A method, accessor, constructor, local function or lambda. A constructor's body includes the field initializers. */
export interface BoundFunction {
  /** As a learner would name it: `LoadAsync`, `the lambda in Main`. */
  readonly name: string;
  /** Of its name, or of a lambda's arrow. */
  readonly span: Span;
  /** Absent for a lambda. */
  readonly definition: MethodDefinition | undefined;
  readonly parameters: readonly Variable[];
  /** As declared: `Task<int>` for an async method that returns an `int`. */
  readonly returnType: TypeSymbol;
  readonly flavour: FunctionFlavour;
  readonly body: Block;
}
