import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import { maxTupleLength } from '../../symbols/core-types';
import { displayType } from '../../symbols/display';
import type { Namespace } from '../../symbols/scope';
import { isRefLike, isValueType } from '../../symbols/type-facts';
import { maxTypeSize, type NamedType, type TypeSymbol, typeTooBig } from '../../symbols/types';
import type { NameSyntax, QualifiedName, TupleType, TypeSyntax } from '../../syntax/ast';
import { DeclaredTypeParameter } from '../type-parameters';
import type { DeclarationScope } from './declaration-scope';
import { reportWrongArity } from './missing-names';

export function resolveType(
  scope: DeclarationScope,
  syntax: TypeSyntax,
  diagnostics: DiagnosticBag,
  allowUnbound: boolean,
): TypeSymbol {
  const { core } = scope.universe;
  switch (syntax.kind) {
    case 'predefinedType':
      return core.of(syntax.keyword);
    case 'name':
    case 'qualifiedName': {
      const found = resolveName(scope, syntax, diagnostics);
      if (found.kind === 'namespace') diagnostics.report('CS0118', scope.span(syntax), found.name, 'namespace', 'type');
      else if (found.keyword === 'void' && scope.role !== 'library') diagnostics.report('CS0673', scope.span(syntax));
      else if (!allowUnbound && found.kind === 'named' && isUnbound(syntax))
        diagnostics.report('CS7003', scope.span(syntax));
      else return found;
      return core.error;
    }
    case 'arrayType': {
      const element = resolveValueType(scope, syntax.element, diagnostics);
      if (isRefLike(element)) diagnostics.report('CS0611', scope.span(syntax.element), displayType(element));
      return element.kind === 'error' ? element : element.arrayOf(syntax.rank);
    }
    case 'nullableType': {
      const element = resolveValueType(scope, syntax.element, diagnostics);
      const isStruct = element instanceof DeclaredTypeParameter ? element.isNullableAsStruct : isValueType(element);
      return isStruct ? core.nullable(element) : element;
    }
    case 'tupleType':
      return resolveTuple(scope, syntax, diagnostics);
    case 'omittedType':
      diagnostics.report('CS7003', scope.span(syntax));
      return core.error;
    case 'error':
      return core.error;
  }
}

export function resolveNamespaceOrType(
  scope: DeclarationScope,
  syntax: TypeSyntax,
  diagnostics: DiagnosticBag,
): TypeSymbol | Namespace {
  const isName = syntax.kind === 'name' || syntax.kind === 'qualifiedName';
  return isName ? resolveName(scope, syntax, diagnostics) : scope.resolveType(syntax, diagnostics);
}

function isUnbound(syntax: NameSyntax | QualifiedName): boolean {
  if (syntax.kind === 'qualifiedName') return isUnbound(syntax.left) || isUnbound(syntax.right);
  return syntax.typeArguments[0]?.kind === 'omittedType';
}

/** A type that has values, so not `void`. */
function resolveValueType(scope: DeclarationScope, syntax: TypeSyntax, diagnostics: DiagnosticBag): TypeSymbol {
  const type = scope.resolveType(syntax, diagnostics);
  if (type.keyword !== 'void') return type;
  diagnostics.report('CS1547', scope.span(syntax));
  return scope.universe.core.error;
}

function resolveTuple(scope: DeclarationScope, syntax: TupleType, diagnostics: DiagnosticBag): TypeSymbol {
  const { core } = scope.universe;
  const types = syntax.elements.map(({ type }) => resolveValueType(scope, type, diagnostics));
  const names = syntax.elements.map(({ name }) => name?.text);
  if (types.length > maxTupleLength) {
    diagnostics.unsupported(scope.span(syntax), `tuples of more than ${maxTupleLength} elements`);
  }
  if (types.length > maxTupleLength || types.length < 2) return core.error;
  for (const [index, { name }] of syntax.elements.entries()) {
    if (name && names.indexOf(name.text) < index) diagnostics.report('CS8127', scope.span(name));
  }
  return core.tuple(types, names);
}

function resolveName(
  scope: DeclarationScope,
  syntax: NameSyntax | QualifiedName,
  diagnostics: DiagnosticBag,
): TypeSymbol | Namespace {
  const { error } = scope.universe.core;
  const name = syntax.kind === 'name' ? syntax : syntax.right;
  const within = syntax.kind === 'name' ? undefined : resolveName(scope, syntax.left, diagnostics);
  if (within?.kind === 'error' || name.name.text === '') return error;
  if (within?.kind === 'parameter' || within?.kind === 'array') {
    diagnostics.report('CS0704', scope.span(syntax), displayType(within));
    return error;
  }
  const found = scope.lookUp(name, within, diagnostics);
  if (!found) reportMissingName(scope, name, within, diagnostics);
  if (found?.kind === 'named' && found.size > maxTypeSize) {
    diagnostics.limit(scope.span(syntax), typeTooBig);
    return error;
  }
  return found ?? error;
}

export function reportMissingName(
  scope: DeclarationScope,
  syntax: NameSyntax,
  within: Namespace | NamedType | undefined,
  diagnostics: DiagnosticBag,
): void {
  const { realNames } = scope.universe;
  const span = scope.span(syntax);
  const name = syntax.name.text;
  const arity = syntax.typeArguments.length;
  if (within?.kind === 'named') {
    const { role, fullName } = within.definition;
    const isReal =
      role === 'library' && realNames.hasMember(fullName, name) && !within.definition.membersNamed(name)[0];
    if (isReal) diagnostics.unsupported(span, `'${displayType(within)}.${name}'`);
    else if (!reportWrongArity(scope, syntax, within, diagnostics)) {
      diagnostics.report('CS0426', span, name, displayType(within));
    }
  } else if (!within && name === 'var' && arity === 0) {
    diagnostics.report('CS0825', span);
  } else if (!within && name === 'await') {
    diagnostics.report('CS0246_await', span, name);
  } else if (!scope.explainMissing(syntax, within, diagnostics)) {
    const shown = arity === 0 ? name : `${name}<${','.repeat(arity - 1)}>`;
    const homes = realNames.namespacesOf(name, arity);
    const home = homes.find((it) => scope.universe.library.namespacesOf(name, arity).includes(it)) ?? homes[0];
    if (home) diagnostics.report('CS0246_using', span, shown, home);
    else diagnostics.report('CS0246', span, shown);
  }
}
