import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import { displayType } from '../symbols/display';
import { type Constraints, TypeParameter, type TypeSymbol } from '../symbols/types';
import type { Constraint, ConstraintClause, TypeParameter as TypeParameterSyntax } from '../syntax/ast';
import type { DeclarationScope } from './scopes/declaration-scope';

export class DeclaredTypeParameter extends TypeParameter {
  constructor(
    syntax: TypeParameterSyntax,
    /** Whether `T?` is `Nullable<T>`. Signatures need to know before constraints can be resolved. */
    readonly isNullableAsStruct: boolean,
    resolveConstraints: () => Constraints,
  ) {
    super(syntax.name.text, syntax.variance, resolveConstraints);
  }
}

export function constraintsOn(name: string, clauses: readonly ConstraintClause[]): readonly Constraint[] {
  return clauses.find((clause) => clause.name.text === name)?.constraints ?? [];
}

export function requiresStruct(constraints: readonly Constraint[]): boolean {
  return constraints.some(({ kind }) => kind === 'struct' || kind === 'unmanaged');
}

export function resolveConstraints(
  { name }: TypeParameterSyntax,
  clauses: readonly ConstraintClause[],
  scope: DeclarationScope,
  diagnostics: DiagnosticBag,
): Constraints {
  const constraints = constraintsOn(name.text, clauses);
  const types: TypeSymbol[] = [];
  for (const constraint of constraints) {
    if (constraint.kind !== 'type') continue;
    const type = scope.resolveType(constraint.type, diagnostics);
    const span = scope.span(constraint);
    if (type.kind === 'parameter' && dependsOn(type.name, name.text, clauses)) {
      const first = clauses.find((clause) => [name.text, type.name].includes(clause.name.text));
      if (first?.name.text === name.text) diagnostics.report('CS0454', scope.span(name), name.text, type.name);
    } else if (type.kind === 'array') {
      diagnostics.report('CS0706', span);
    } else if (type.keyword === 'object') {
      diagnostics.report('CS0702', span, displayType(type));
    } else if (type.kind === 'named' && type.definition.isSealed) {
      diagnostics.report('CS0701', span, displayType(type));
    } else if (type.kind !== 'error') {
      types.push(type);
    }
  }
  return {
    isClass: constraints.some(({ kind }) => kind === 'class'),
    isStruct: requiresStruct(constraints),
    hasConstructor: constraints.some(({ kind }) => kind === 'new'),
    types,
  };
}

function dependsOn(from: string, to: string, clauses: readonly ConstraintClause[]): boolean {
  const reached = new Set([from]);
  for (const name of reached) {
    for (const constraint of constraintsOn(name, clauses)) {
      if (constraint.kind === 'type' && constraint.type.kind === 'name') reached.add(constraint.type.name.text);
    }
  }
  return reached.has(to);
}
