import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import type { SourceFile, SourceRole } from '../source';
import type { LocalFunction, NameSyntax, TypeSyntax } from '../syntax/ast';
import type { CoreTypes } from './core-types';
import type { MemberDefinition, MethodDefinition, TypeDefinition } from './definitions';
import type { NamedType, TypeSymbol } from './types';

export interface Namespace {
  readonly kind: 'namespace';
  /** Dotted; empty for the global namespace. */
  readonly name: string;
}

/** A place in a file, as far as types and namespaces go: its usings, enclosing declarations and type parameters. */
export interface Scope {
  readonly file: SourceFile;
  readonly role: SourceRole;
  /** The innermost enclosing type. */
  readonly type: TypeDefinition | undefined;
  /** Reports what is wrong and then gives the error type. `allowUnbound` admits `List<>`, for `typeof` and `nameof`. */
  resolveType(syntax: TypeSyntax, diagnostics: DiagnosticBag, allowUnbound?: boolean): TypeSymbol;
  /**
   * The type or namespace that a name means: by itself, or as a member of `within`. Reports faults of a name that it
   * finds (ambiguous, inaccessible, unmet constraints, bad type arguments), but gives undefined silently if there is none.
   */
  lookUp(
    name: NameSyntax,
    within: Namespace | NamedType | undefined,
    diagnostics: DiagnosticBag,
  ): TypeSymbol | Namespace | undefined;
  /**
   * For a name that `lookUp` did not find: refuses it if real .NET would have found it, or reports a wrong number of
   * type arguments, or a namespace's missing member. False if none of these applies, and nothing was reported.
   */
  explainMissing(name: NameSyntax, within: Namespace | undefined, diagnostics: DiagnosticBag): boolean;
  /** The extension methods with this name that are in scope, in groups, the nearest group first. */
  extensionMethods(name: string): readonly (readonly MethodDefinition[])[];
  /** Whether the namespace encloses this place or is imported. */
  imports(namespace: string): boolean;
  /** The types named by `using static`. */
  readonly staticImports: readonly NamedType[];
  /** `through` is the type of the receiver, which matters for a protected instance member. */
  canAccess(symbol: MemberDefinition | TypeDefinition, through?: TypeSymbol): boolean;
  /** Its `scope` adds its type parameters to this one; its `owner` is this scope's type. */
  declareLocalFunction(syntax: LocalFunction, diagnostics: DiagnosticBag): MethodDefinition;
}

/** Everything that a program's files and the library declare. */
export interface Declarations {
  readonly core: CoreTypes;
  /** Every type of the program's files, nested ones too. Top-level statements are a static method of `Program`. */
  readonly types: readonly TypeDefinition[];
  readonly entryPoint: MethodDefinition | undefined;
  /** Roslyn looks for the entry point along with the bodies, so these do not keep the bodies from being checked. */
  readonly entryPointFaults: DiagnosticBag;
  /**
   * The generic class behind `new { a, b }`: a type parameter, a read-only property and a constructor parameter for
   * each name. The same names give the same definition.
   */
  anonymousType(names: readonly string[]): TypeDefinition;
}
