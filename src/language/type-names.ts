/** The types and namespaces that a place can name. Each is found by the compiler's own lookup, which hides the checks' types. */
import { DeclaredType } from '../compiler/declarations/declared-type';
import { enclosingNamespaces, qualify } from '../compiler/declarations/names';
import type { DeclarationScope } from '../compiler/declarations/scopes/declaration-scope';
import { DiagnosticBag } from '../compiler/diagnostics/diagnostic-bag';
import type { TypeDefinition } from '../compiler/symbols/definitions';
import type { Namespace } from '../compiler/symbols/scope';
import { baseChain } from '../compiler/symbols/type-facts';
import { instantiate, type TypeSymbol } from '../compiler/symbols/types';
import type { Node } from '../compiler/syntax/ast';
import type { Entity } from './entity';
import { is } from './syntax';

/** What a simple or dotted name means as a type or a namespace. */
export function typeOrNamespace(scope: DeclarationScope, syntax: Node): TypeSymbol | Namespace | undefined {
  const ignored = new DiagnosticBag();
  if (is(syntax, 'predefinedType')) return scope.resolveType(syntax, ignored);
  if (is(syntax, 'name')) return scope.lookUp(syntax, undefined, ignored);
  if (!is(syntax, 'qualifiedName') && !is(syntax, 'memberAccess')) return undefined;
  const [left, right] = syntax.kind === 'qualifiedName' ? [syntax.left, syntax.right] : [syntax.target, syntax.member];
  const within = typeOrNamespace(scope, left);
  return within?.kind === 'namespace' || within?.kind === 'named' ? scope.lookUp(right, within, ignored) : undefined;
}

/** The nearest first, and last of all the library's types that still need a `using`. */
export function typesInScope(scope: DeclarationScope, declared: readonly TypeDefinition[]): Entity[] {
  const imported = new Set(scope.namespaceLayers.flatMap((layer) => [layer.name, ...layer.imports().namespaces]));
  const inScope = scope.layers.flatMap((layer): Entity[] => {
    if (layer.kind === 'members') return nestedTypes(scope, instantiate(layer.type));
    const named = layer.kind === 'types' ? layer.types : layer.imports().aliases;
    return [...named].map(([name, meant]) =>
      meant.kind === 'namespace'
        ? { kind: 'namespace', name, fullName: meant.name }
        : { kind: 'type', name, type: meant },
    );
  });
  const library = libraryTypes(scope);
  const reachable = [...[...imported].flatMap((name) => programTypes(scope, name)), ...library].filter((type) =>
    imported.has(type.namespace),
  );
  const taken = new Set(reachable.map(({ name }) => name));
  const further = library.filter((type) => !taken.has(type.name));
  return [
    ...inScope,
    ...reachable.map(typeEntity),
    ...namespacesIn([...declared, ...library], ''),
    ...further.map((type) => ({ ...typeEntity(type), needsUsing: type.namespace })),
  ];
}

export function typesInNamespace(
  scope: DeclarationScope,
  declared: readonly TypeDefinition[],
  namespace: string,
): Entity[] {
  const library = libraryTypes(scope);
  const types = [...programTypes(scope, namespace), ...library.filter((type) => type.namespace === namespace)];
  return [...types.map(typeEntity), ...namespacesIn([...declared, ...library], namespace)];
}

export function nestedTypes(scope: DeclarationScope, type: TypeSymbol): Entity[] {
  return (type.kind === 'named' ? baseChain(type) : [])
    .flatMap(({ definition }) => (definition instanceof DeclaredType ? definition.nestedTypes : []))
    .filter((nested) => scope.canAccess(nested))
    .map(typeEntity);
}

function typeEntity(definition: TypeDefinition): Entity {
  return { kind: 'type', name: definition.name, type: instantiate(definition) };
}

function namespacesIn(types: readonly TypeDefinition[], parent: string): Entity[] {
  return [...new Set(types.flatMap(({ namespace }) => enclosingNamespaces(namespace)))].flatMap(
    (fullName): Entity[] => {
      const name = fullName.slice(fullName.lastIndexOf('.') + 1);
      return qualify(parent, name) === fullName ? [{ kind: 'namespace', name, fullName }] : [];
    },
  );
}

function programTypes(scope: DeclarationScope, namespace: string): TypeDefinition[] {
  return scope.universe.programTypesIn(namespace).filter((type) => isVisible(scope, type));
}

function libraryTypes(scope: DeclarationScope): TypeDefinition[] {
  const { library } = scope.universe;
  return library.fullNames
    .toSorted()
    .flatMap((fullName) => library.find(fullName) ?? [])
    .filter((type) => isVisible(scope, type));
}

function isVisible(scope: DeclarationScope, type: TypeDefinition): boolean {
  const { namespace, name, arity } = type;
  return scope.viewers.some((viewer) => scope.universe.findType(namespace, name, arity, viewer) === type);
}
