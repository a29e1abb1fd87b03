import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { Span } from '../../source';
import { checkConstraints } from '../../symbols/constraints';
import type { TypeDefinition } from '../../symbols/definitions';
import { displayType } from '../../symbols/display';
import type { Namespace } from '../../symbols/scope';
import { isRefLike } from '../../symbols/type-facts';
import { instantiate, type NamedType, type TypeSymbol } from '../../symbols/types';
import type { NameSyntax, TypeSyntax } from '../../syntax/ast';
import { ancestorsAsWritten } from '../base-types';
import { qualify } from '../names';
import type { Viewer } from '../universe';
import type { DeclarationScope, Layer, NamespaceLayer } from './declaration-scope';
import { implicitUsings } from './imports';

/** A type whose own type arguments are still to be supplied. */
interface FoundDefinition {
  readonly kind: 'definition';
  readonly definition: TypeDefinition;
  /** The type arguments of the types around it. */
  readonly outerArguments: readonly TypeSymbol[];
  /** Another type that the name could equally mean. */
  readonly rival?: TypeDefinition;
}

export type Found = FoundDefinition | TypeSymbol | Namespace;

interface Query {
  readonly scope: DeclarationScope;
  readonly viewer: Viewer;
  readonly name: string;
  readonly arity: number;
}

export function lookUpName(
  scope: DeclarationScope,
  syntax: NameSyntax,
  within: Namespace | NamedType | undefined,
  diagnostics: DiagnosticBag,
): TypeSymbol | Namespace | undefined {
  const container = syntax.alias ? aliasedNamespace(scope, syntax.alias.text) : within;
  if (syntax.alias && !container) {
    diagnostics.report('CS0432', scope.span(syntax.alias), syntax.alias.text);
    return scope.universe.core.error;
  }
  const found = findName(scope, syntax.name.text, syntax.typeArguments.length, container);
  return found?.kind === 'definition' ? construct(scope, syntax, found, diagnostics) : found;
}

export function aliasedNamespace(scope: DeclarationScope, alias: string): Namespace | undefined {
  if (alias === 'global') return { kind: 'namespace', name: '' };
  const targets = scope.namespaceLayers.map((layer) => layer.imports().aliases.get(alias));
  return targets.find((target) => target?.kind === 'namespace');
}

export function findName(
  scope: DeclarationScope,
  name: string,
  arity: number,
  within: Namespace | NamedType | undefined,
): Found | undefined {
  for (const viewer of scope.viewers) {
    const query = { scope, viewer, name, arity };
    if (within?.kind === 'named') return findNested(query, within);
    const found = within ? findInNamespace(query, within.name) : findInScope(query);
    if (found) return found;
  }
  return undefined;
}

function findInScope(query: Query): Found | undefined {
  const { scope, name, arity } = query;
  let inaccessible: Found | undefined;
  for (const layer of scope.layers) {
    const found = findInLayer(query, layer);
    if (found?.kind === 'definition' && !scope.canAccess(found.definition)) inaccessible ??= found;
    else if (found) return found;
  }
  if (scope.role !== 'library') return inaccessible;
  const homes = scope.universe.library.namespacesOf(name, arity);
  const home = homes.find((namespace) => implicitUsings.includes(namespace)) ?? homes[0];
  return home === undefined ? inaccessible : findInNamespace(query, home);
}

function findInLayer(query: Query, layer: Layer): Found | undefined {
  switch (layer.kind) {
    case 'types':
      return query.arity === 0 ? layer.types.get(query.name) : undefined;
    case 'members':
      return findNested(query, instantiate(layer.type));
    case 'namespace':
      return findInNamespace(query, layer.name) ?? findImported(query, layer);
  }
}

function findNested({ scope, name, arity }: Query, type: NamedType): FoundDefinition | undefined {
  const own = type.definition.nestedType(name, arity);
  for (const ancestor of own ? [type] : ancestorsAsWritten(type, type.definition.kind === 'interface')) {
    const definition = ancestor.definition.nestedType(name, arity);
    if (!definition) continue;
    const isHidden = definition.role === 'library' && !scope.canAccess(definition);
    if (!isHidden) return { kind: 'definition', definition, outerArguments: ancestor.typeArguments };
  }
  return undefined;
}

function findInNamespace({ scope: { universe }, viewer, name, arity }: Query, namespace: string): Found | undefined {
  const definition = universe.findType(namespace, name, arity, viewer);
  if (definition) return { kind: 'definition', definition, outerArguments: [] };
  const child = qualify(namespace, name);
  // Inside a package's namespace any name might be a namespace, but it is far more likely a type.
  const isUnknowable = universe.isPackageNamespace(namespace) && !universe.realNames.isNamespace(child);
  if (arity > 0 || !universe.hasNamespace(child, viewer)) return undefined;
  return isUnknowable && !universe.hasDeclaredNamespace(child, viewer) ? undefined : { kind: 'namespace', name: child };
}

function findImported(query: Query, layer: NamespaceLayer): Found | undefined {
  const { scope, viewer, name, arity } = query;
  const { aliases, namespaces, staticTypes } = layer.imports();
  const aliased = arity === 0 ? aliases.get(name) : undefined;
  if (aliased) return aliased;
  const [definition, rival] = namespaces.flatMap((it) => scope.universe.findType(it, name, arity, viewer) ?? []);
  if (definition) return { kind: 'definition', definition, outerArguments: [], rival };
  return staticTypes.map((type) => findNested(query, type)).find((nested) => nested !== undefined);
}

function construct(
  scope: DeclarationScope,
  syntax: NameSyntax,
  { definition, outerArguments, rival }: FoundDefinition,
  diagnostics: DiagnosticBag,
): TypeSymbol {
  const { universe } = scope;
  const span = scope.span(syntax);
  const generic = (): string => displayType(instantiate(definition));
  if (rival) {
    const [first, second] = [definition, rival].map(({ namespace, name }) => qualify(namespace, name));
    diagnostics.report('CS0104', span, syntax.name.text, first, second);
    return universe.core.error;
  }
  if (!scope.canAccess(definition)) diagnostics.report('CS0122', span, generic());
  if (syntax.typeArguments[0]?.kind === 'omittedType') return instantiate(definition);

  const blamed = scope.declaredName ?? span;
  const own = syntax.typeArguments.map((argument) => resolveTypeArgument(scope, argument, blamed, diagnostics));
  const type = instantiate(definition, [...outerArguments, ...own]);
  if (own.length > 0 && scope.file.role !== 'library') {
    const parameters = definition.typeParameters.slice(outerArguments.length);
    // The library's delegates and interfaces all say `allows ref struct`; what the program's own say, we do not track.
    const refLike = own.findIndex(isRefLike);
    if (
      refLike >= 0 &&
      definition.role === 'library' &&
      definition.kind !== 'delegate' &&
      definition.kind !== 'interface'
    ) {
      diagnostics.report(
        'CS9244',
        scope.declaredName ?? scope.span(syntax.typeArguments[refLike]),
        generic(),
        parameters[refLike].name,
        displayType(own[refLike]),
      );
    }
    universe.check(() => checkConstraints(universe.core, parameters, type.substitution, generic, blamed, diagnostics));
  }
  return type;
}

function resolveTypeArgument(
  scope: DeclarationScope,
  syntax: TypeSyntax,
  span: Span,
  diagnostics: DiagnosticBag,
): TypeSymbol {
  const type = scope.resolveType(syntax, diagnostics);
  if (type.keyword === 'void') diagnostics.report('CS1547_argument', scope.span(syntax));
  else if (type.kind === 'named' && type.definition.isStatic) diagnostics.report('CS0718', span, displayType(type));
  else return type;
  return scope.universe.core.error;
}
