import type { Argument, Body, ConstructorInitializer, Node, Statement } from '../syntax/ast';
import type { FieldDefinition } from './definitions';

/** Where a method's code comes from. The VM runs `native` and `delegateInvoke` itself; the binder makes the rest. */
export type MethodBody =
  | { readonly kind: 'abstract' }
  | { readonly kind: 'native'; readonly implementation: object }
  | { readonly kind: 'delegateInvoke' }
  | { readonly kind: 'source'; readonly syntax: Body }
  | { readonly kind: 'topLevel'; readonly statements: readonly Statement[] }
  /** An instance or static constructor. One that the compiler supplies has neither initializer nor syntax. */
  | {
      readonly kind: 'constructor';
      readonly initializer: ConstructorInitializer | undefined;
      readonly syntax: Body | undefined;
    }
  | {
      readonly kind: 'primaryConstructor';
      readonly baseArguments: (Node & { readonly arguments: readonly Argument[] }) | undefined;
    }
  /** An accessor of an auto-property or a field-like event. */
  | { readonly kind: 'auto'; readonly accessor: 'get' | 'set' | 'add' | 'remove'; readonly field: FieldDefinition };
