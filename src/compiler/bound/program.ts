import type { CodeStore } from '../emit/code-store';
import type { ConstantValue } from '../symbols/constant';
import type { CoreTypes } from '../symbols/core-types';
import type { FieldDefinition, MethodDefinition, TypeDefinition } from '../symbols/definitions';
import type { BoundFunction } from './functions';

/** The library's own code, bound and emitted once for many programs. */
export interface SharedCode {
  /** It has no files. */
  readonly program: BoundProgram;
  readonly code: CodeStore;
}

/** A program that compiled without errors. Many runs can share it. */
export interface BoundProgram {
  readonly core: CoreTypes;
  readonly library?: SharedCode;
  /** Every type that the program's files declare, nested ones too. */
  readonly types: readonly TypeDefinition[];
  /** `Main`, or the method that holds the top-level statements. It may take `string[]`, and may return a task. */
  readonly entryPoint: MethodDefinition | undefined;
  /** The code of a method that is neither native nor abstract nor a delegate's `Invoke`. Library code is bound on demand. */
  bodyOf(method: MethodDefinition): BoundFunction;
  constantOf(field: FieldDefinition): ConstantValue;
}
