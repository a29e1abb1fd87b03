import type { Variable } from '../compiler/bound/functions';
import type { EventDefinition, FieldDefinition, PropertyDefinition } from '../compiler/symbols/definitions';
import type { Method } from '../compiler/symbols/method';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';

/** Something that a name can mean. */
export type Entity = { readonly name: string } & (
  | { readonly kind: 'namespace'; readonly fullName: string }
  | { readonly kind: 'type'; readonly type: TypeSymbol; readonly needsUsing?: string }
  | { readonly kind: 'value'; readonly type: TypeSymbol; readonly origin: ValueOrigin }
  | {
      readonly kind: 'member';
      readonly member: FieldDefinition | PropertyDefinition | EventDefinition;
      readonly owner: NamedType;
    }
  /** With `onReceiver`, an extension method's first parameter is taken by the value before the dot. */
  | { readonly kind: 'methods'; readonly methods: readonly Method[]; readonly onReceiver?: boolean }
);

export type ValueOrigin = Variable['origin'] | 'constant' | 'range' | 'element';
