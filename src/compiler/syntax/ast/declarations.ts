import type { SourceFile } from '../../source';
import type { Argument, Expression } from './expressions';
import type { Identifier, Modifier, Node } from './node';
import type { Block, Statement, VariableDeclarator } from './statements';
import type { NameSyntax, QualifiedName, ReturnRefKind, TypeSyntax } from './types';

export interface Attribute extends Node {
  /** `return` in `[return: NotNull]`. */
  readonly target?: Identifier;
  readonly name: NameSyntax | QualifiedName;
  readonly arguments: readonly Argument[];
  /** `DisplayName = "..."` */
  readonly properties: readonly (Node & { readonly name: Identifier; readonly value: Expression })[];
}

export interface Parameter extends Node {
  readonly attributes: readonly Attribute[];
  readonly refKind: 'none' | 'ref' | 'out' | 'in' | 'ref readonly';
  readonly paramsKeyword?: Node;
  readonly thisKeyword?: Node;
  readonly type: TypeSyntax;
  readonly name: Identifier;
  readonly defaultValue?: Expression;
}

export interface TypeParameter extends Node {
  readonly name: Identifier;
  readonly variance: 'none' | 'in' | 'out';
}

export type Constraint =
  | (Node & { readonly kind: 'class' | 'struct' | 'new' | 'notnull' | 'unmanaged' | 'default' | 'allowsRefStruct' })
  | (Node & { readonly kind: 'type'; readonly type: TypeSyntax });

export interface ConstraintClause extends Node {
  readonly name: Identifier;
  readonly constraints: readonly Constraint[];
}

export interface Declaration extends Node {
  readonly attributes: readonly Attribute[];
  readonly modifiers: readonly Modifier[];
}

/** A block, or the expression after `=>`. */
export type Body = Block | Expression;

/** What methods, local functions and delegates share. */
export interface FunctionSyntax extends Declaration {
  readonly refKind: ReturnRefKind;
  readonly returnType: TypeSyntax;
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly Parameter[];
  readonly constraints: readonly ConstraintClause[];
  readonly body?: Body;
}

export interface MethodDeclaration extends FunctionSyntax {
  readonly kind: 'method';
  readonly explicitInterface?: TypeSyntax;
}

export interface ConstructorInitializer extends Node {
  readonly target: 'this' | 'base';
  readonly keyword: Node;
  readonly arguments: readonly Argument[];
}

export interface ConstructorDeclaration extends Declaration {
  readonly kind: 'constructor';
  readonly name: Identifier;
  readonly parameters: readonly Parameter[];
  readonly initializer?: ConstructorInitializer;
  readonly body?: Body;
}

export interface DestructorDeclaration extends Declaration {
  readonly kind: 'destructor';
  readonly name: Identifier;
  readonly body?: Body;
}

export interface OperatorDeclaration extends Declaration {
  readonly kind: 'operator';
  /** The operator's token (`+`, `==`, `true`, `+=`), or `implicit` or `explicit` for a conversion. */
  readonly operator: Identifier;
  readonly isChecked: boolean;
  readonly explicitInterface?: TypeSyntax;
  readonly returnType: TypeSyntax;
  readonly parameters: readonly Parameter[];
  readonly body?: Body;
}

/** Constants too, with the modifier `const`. */
export interface FieldDeclaration extends Declaration {
  readonly kind: 'field';
  readonly type: TypeSyntax;
  readonly declarators: readonly VariableDeclarator[];
}

export interface Accessor extends Declaration {
  readonly keyword: Node & { readonly text: 'get' | 'set' | 'init' | 'add' | 'remove' };
  readonly body?: Body;
}

/** A property or an indexer. `int X => 1;` has one `get` accessor, whose keyword is placed on the expression. */
export interface PropertyDeclaration extends Declaration {
  readonly kind: 'property';
  readonly refKind: ReturnRefKind;
  readonly type: TypeSyntax;
  readonly explicitInterface?: TypeSyntax;
  /** `this` for an indexer. */
  readonly name: Identifier;
  /** Present for an indexer only. */
  readonly parameters?: readonly Parameter[];
  readonly accessors: readonly Accessor[];
  readonly initializer?: Expression;
  /** Whether an accessor mentions the `field` keyword. */
  readonly usesField: boolean;
}

export interface EventDeclaration extends Declaration {
  readonly kind: 'event';
  readonly type: TypeSyntax;
  readonly explicitInterface?: TypeSyntax;
  /** Exactly one when there are accessors. */
  readonly declarators: readonly VariableDeclarator[];
  readonly accessors?: readonly Accessor[];
}

export interface EnumMemberDeclaration extends Declaration {
  readonly kind: 'enumMember';
  readonly name: Identifier;
  readonly value?: Expression;
}

export interface TypeDeclaration extends Declaration {
  readonly kind: 'type';
  readonly keyword: 'class' | 'struct' | 'interface' | 'enum';
  readonly isRecord: boolean;
  readonly name: Identifier;
  readonly typeParameters: readonly TypeParameter[];
  /** Those of the primary constructor, if there is one. */
  readonly parameters?: readonly Parameter[];
  /** For an enum, its underlying type. */
  readonly baseTypes: readonly TypeSyntax[];
  /** `(name)` in `class Dog(string name) : Animal(name)`. */
  readonly baseArguments?: Node & { readonly arguments: readonly Argument[] };
  readonly constraints: readonly ConstraintClause[];
  readonly members: readonly MemberDeclaration[];
}

export interface DelegateDeclaration extends FunctionSyntax {
  readonly kind: 'delegate';
}

export type MemberDeclaration =
  | MethodDeclaration
  | ConstructorDeclaration
  | DestructorDeclaration
  | OperatorDeclaration
  | FieldDeclaration
  | PropertyDeclaration
  | EventDeclaration
  | EnumMemberDeclaration
  | TypeDeclaration
  | DelegateDeclaration;

export interface UsingDirective extends Node {
  readonly isGlobal: boolean;
  readonly isStatic: boolean;
  readonly alias?: Identifier;
  readonly target: TypeSyntax;
}

export interface NamespaceDeclaration extends Node {
  readonly kind: 'namespace';
  /** `A.B.C` as three names. */
  readonly path: readonly Identifier[];
  readonly usings: readonly UsingDirective[];
  readonly members: readonly NamespaceMember[];
}

export type NamespaceMember = NamespaceDeclaration | TypeDeclaration | DelegateDeclaration;

export interface CompilationUnit extends Node {
  readonly file: SourceFile;
  readonly usings: readonly UsingDirective[];
  /** Those that target the assembly or the module. */
  readonly attributes: readonly Attribute[];
  /** The top-level statements. */
  readonly statements: readonly Statement[];
  readonly members: readonly NamespaceMember[];
}
