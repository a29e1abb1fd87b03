import type { ErrorNode, Identifier, Node } from './node';

/** `x`, `List<int>` or `global::System`, as an expression or as a type. `var` and `dynamic` are ordinary names. */
export interface NameSyntax extends Node {
  readonly kind: 'name';
  readonly name: Identifier;
  /** Empty when none are written. */
  readonly typeArguments: readonly TypeSyntax[];
  /** The part before `::`. */
  readonly alias?: Identifier;
}

/** `A.B<C>` where only a type or a namespace can stand. In an expression the same text is a `memberAccess`. */
export interface QualifiedName extends Node {
  readonly kind: 'qualifiedName';
  readonly left: NameSyntax | QualifiedName;
  readonly right: NameSyntax;
}

export type PredefinedTypeName =
  | 'bool'
  | 'byte'
  | 'sbyte'
  | 'short'
  | 'ushort'
  | 'int'
  | 'uint'
  | 'long'
  | 'ulong'
  | 'float'
  | 'double'
  | 'decimal'
  | 'char'
  | 'string'
  | 'object'
  | 'void';

/** Also an expression, as the target of a member access: `int.Parse`. */
export interface PredefinedType extends Node {
  readonly kind: 'predefinedType';
  readonly keyword: PredefinedTypeName;
}

/** `int[][,]` is an array of rank 1 whose element is an array of rank 2. */
export interface ArrayType extends Node {
  readonly kind: 'arrayType';
  readonly element: TypeSyntax;
  readonly rank: number;
}

export interface NullableType extends Node {
  readonly kind: 'nullableType';
  readonly element: TypeSyntax;
}

export interface TupleTypeElement extends Node {
  readonly type: TypeSyntax;
  readonly name?: Identifier;
}

export interface TupleType extends Node {
  readonly kind: 'tupleType';
  readonly elements: readonly TupleTypeElement[];
}

/** Each gap of `Dictionary<,>`. */
export interface OmittedType extends Node {
  readonly kind: 'omittedType';
}

export type TypeSyntax =
  NameSyntax | QualifiedName | PredefinedType | ArrayType | NullableType | TupleType | OmittedType | ErrorNode;

/** How a local or a result is held: `ref int x`, `ref readonly T Get()`. */
export type ReturnRefKind = 'none' | 'ref' | 'ref readonly';
