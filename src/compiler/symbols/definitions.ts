/**
 * Declarations as they are written, with their type parameters still open. `declarations/` creates them, lazily where
 * it can; `NamedType` and `Method` are their instantiations.
 */
import type { SourceRole, Span } from '../source';
import type { Expression } from '../syntax/ast';
import type { Interner } from './interner';
import type { LibraryMember, LibraryType } from './library-type';
import type { MethodBody } from './method-body';
import type { Scope } from './scope';
import type { NamedType, TypeParameter, TypeSymbol } from './types';

export type Accessibility = 'public' | 'internal' | 'protected' | 'protectedInternal' | 'privateProtected' | 'private';

export type RefKind = 'none' | 'ref' | 'out' | 'in';

export type TypeKind = 'class' | 'struct' | 'interface' | 'enum' | 'delegate';

/** The C# keyword of a built-in type. */
export type Keyword = NumericKeyword | 'bool' | 'string' | 'object' | 'void';

export type NumericKeyword = IntegerKeyword | 'float' | 'double' | 'decimal';

export type IntegerKeyword = 'sbyte' | 'byte' | 'short' | 'ushort' | 'char' | 'int' | 'uint' | 'long' | 'ulong';

export interface Attribute {
  /** The simple name without its suffix: `Flags`, `CallerMemberName`, `Fact`. */
  readonly name: string;
  readonly args: readonly { readonly name?: string; readonly value: Expression }[];
}

interface Declaration {
  readonly name: string;
  /** Of its name. */
  readonly span: Span;
  readonly accessibility: Accessibility;
  readonly attributes: readonly Attribute[];
  /** Where the names in its signature, initializer and body are looked up. */
  readonly scope: Scope;
  /** How the library wrote it down. */
  readonly library?: LibraryType | LibraryMember;
}

export interface TypeDefinition extends Declaration {
  readonly kind: TypeKind;
  readonly role: SourceRole;
  /** Dotted; empty for the global namespace. */
  readonly namespace: string;
  /** As reflection spells it: ``System.Collections.Generic.List`1+Enumerator``. */
  readonly fullName: string;
  readonly keyword: Keyword | undefined;
  readonly container: TypeDefinition | undefined;
  /** Those of the enclosing types, then its own. */
  readonly typeParameters: readonly TypeParameter[];
  /** How many of `typeParameters` are its own. */
  readonly arity: number;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isReadonly: boolean;
  /** A `ref struct`, which lives only on the stack. */
  readonly isRefLike: boolean;
  readonly isRecord: boolean;
  readonly isAnonymous: boolean;
  /** Absent only for `object` and interfaces. Never cyclic, even in a wrong program. */
  readonly baseType: NamedType | undefined;
  /** Those that it lists itself. */
  readonly interfaces: readonly NamedType[];
  readonly enumUnderlyingType: NamedType | undefined;
  /** All of its own, in declaration order, with synthesized members and backing fields but without accessors. */
  readonly members: readonly MemberDefinition[];
  /**
   * Its own members with this name. Constructors are `.ctor`, the static constructor `.cctor`, indexers `this[]`,
   * operators `op_Addition` and so on. Backing fields and explicit implementations are never found by name.
   */
  membersNamed(name: string): readonly MemberDefinition[];
  /** Its own instance and static fields, in order, with backing fields. Cheaper than `members` for a library type. */
  readonly fields: readonly FieldDefinition[];
  /** Its own explicit interface implementations. */
  readonly explicitMembers: readonly MemberDefinition[];
  nestedType(name: string, arity: number): TypeDefinition | undefined;
  readonly library: LibraryType | undefined;
  readonly instances: Interner<NamedType>;
}

export type MemberDefinition = FieldDefinition | PropertyDefinition | EventDefinition | MethodDefinition;

interface Member extends Declaration {
  readonly owner: TypeDefinition;
  readonly isStatic: boolean;
}

interface Overridable extends Member {
  /** True for an interface's instance members that have a body, too. */
  readonly isVirtual: boolean;
  /** True for an interface's members that have no body, too. */
  readonly isAbstract: boolean;
  readonly isOverride: boolean;
  /** For an explicit implementation, the interface; `name` is then the plain member name. */
  readonly explicitInterface: NamedType | undefined;
}

export interface FieldDefinition extends Member {
  readonly kind: 'field';
  readonly type: TypeSymbol;
  /** True for enum members too. */
  readonly isConst: boolean;
  readonly isReadonly: boolean;
  readonly isVolatile: boolean;
  readonly isRequired: boolean;
  /**
   * What a hidden field holds, and whose name it bears: an auto-property, a field-like event, a record's positional
   * property (initialized from the parameter), or a parameter of a class's or struct's primary constructor.
   */
  readonly backs: 'property' | 'event' | 'positionalProperty' | 'parameter' | undefined;
  /** A backing field carries its property's or event's initializer. */
  readonly initializer: Expression | undefined;
}

export interface PropertyDefinition extends Overridable {
  readonly kind: 'property';
  readonly type: TypeSymbol;
  /** An indexer's; otherwise empty. */
  readonly parameters: readonly Parameter[];
  readonly getter: MethodDefinition | undefined;
  readonly setter: MethodDefinition | undefined;
  readonly isInitOnly: boolean;
  readonly isRequired: boolean;
  /** For an auto-property, or one that uses `field`. */
  readonly backingField: FieldDefinition | undefined;
}

export interface EventDefinition extends Overridable {
  readonly kind: 'event';
  readonly type: TypeSymbol;
  readonly adder: MethodDefinition;
  readonly remover: MethodDefinition;
  readonly backingField: FieldDefinition | undefined;
}

export type MethodKind = 'ordinary' | 'constructor' | 'staticConstructor' | 'operator' | 'accessor' | 'local';

/** An accessor is named `get_X`, `set_X`, `add_X` or `remove_X`, and repeats its member's modifiers. */
export interface MethodDefinition extends Overridable {
  readonly kind: 'method';
  readonly methodKind: MethodKind;
  /** An accessor's property or event. */
  readonly associated: PropertyDefinition | EventDefinition | undefined;
  readonly isAsync: boolean;
  readonly isExtension: boolean;
  readonly typeParameters: readonly TypeParameter[];
  /** A setter's, adder's or remover's end with `value`. */
  readonly parameters: readonly Parameter[];
  readonly returnType: TypeSymbol;
  readonly returnsByRef: 'none' | 'ref' | 'in';
  readonly body: MethodBody;
}

export interface Parameter {
  readonly name: string;
  readonly span: Span;
  readonly type: TypeSymbol;
  readonly refKind: RefKind;
  readonly isParams: boolean;
  /** Bound in the scope of the method that declares it. */
  readonly defaultValue: Expression | undefined;
  readonly attributes: readonly Attribute[];
}

export function hasAttribute(holder: { readonly attributes: readonly Attribute[] }, name: string): boolean {
  return holder.attributes.some((attribute) => attribute.name === name);
}

/** No C# code can spell it, so none can call it. */
export const finalizerName = '~';
