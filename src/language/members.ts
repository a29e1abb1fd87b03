/** What can follow a dot. The binder's own lookup decides what is visible, so nothing private is ever offered. */

import type { Binder } from '../compiler/binding/binder';
import { lookUpMembers, lookupChain, toCandidates } from '../compiler/binding/expressions/member-lookup';
import { withReceiver } from '../compiler/binding/overloads/resolve';
import type { DeclarationScope } from '../compiler/declarations/scopes/declaration-scope';
import type { MemberDefinition } from '../compiler/symbols/definitions';
import type { Method } from '../compiler/symbols/method';
import { tupleElements } from '../compiler/symbols/type-facts';
import { instantiate, type TypeSymbol } from '../compiler/symbols/types';
import type { Node } from '../compiler/syntax/ast';
import type { Analysis } from './analysis';
import type { Entity } from './entity';
import { is } from './syntax';
import { nestedTypes, typeOrNamespace, typesInNamespace } from './type-names';

/** The members of what stands before a dot. `path` leads to the name after it. */
export function membersAfterDot(analysis: Analysis, path: readonly Node[], target: Node): Entity[] {
  const binder = analysis.binderAt(path);
  const scope = analysis.scopeAt(path);
  if (is(target, 'base')) {
    const base = binder && instantiate(binder.member.owner).baseType;
    return base ? membersOf(binder, base, ({ isStatic }) => !isStatic) : [];
  }
  const meaning = analysis.meaningOf(target);
  const named = meaning?.kind === 'type' ? meaning.type : typeOrNamespace(scope, target);
  const isValue = meaning !== undefined && meaning.kind !== 'type' && meaning.kind !== 'namespace';
  const value = isValue && meaning.kind !== 'event' ? meaning.type : undefined;
  const ofValue = binder && value ? membersOfValue(binder, scope, value) : [];
  // A property `Task` of type `Task` gives both the value's members and the type's.
  if (!named || (isValue && named !== value)) {
    const handler = meaning?.kind === 'event' && meaning.event.type.substitute(meaning.owner.substitution);
    return binder && handler ? membersOfValue(binder, scope, handler) : ofValue;
  }
  if (named.kind === 'namespace') return typesInNamespace(scope, analysis.types, named.name);
  const statics = binder && named.kind !== 'error' ? membersOf(binder, named, ({ isStatic }) => isStatic) : [];
  return [...ofValue, ...statics.filter((entity) => !isFromObject(entity)), ...nestedTypes(scope, named)];
}

function isFromObject(entity: Entity): boolean {
  return entity.kind === 'methods' && entity.methods.every(({ owner }) => owner.keyword === 'object');
}

function membersOfValue(binder: Binder, scope: DeclarationScope, type: TypeSymbol): Entity[] {
  if (type.kind === 'error' || type.keyword === 'void') return [];
  const names = (type.kind === 'named' && type.tupleNames) || [];
  const elements = (tupleElements(type) ?? []).flatMap((element, index): Entity[] => {
    const name = names[index];
    return name ? [{ kind: 'value', name, type: element, origin: 'element' }] : [];
  });
  const own = membersOf(binder, type, ({ isStatic }) => !isStatic, type);
  return [
    ...elements,
    ...own.filter((entity) => !isFromObject(entity)),
    ...extensionNames(scope)
      .sort()
      .flatMap((name): Entity[] => {
        const methods = extensionsFor(binder, type, name);
        return methods.length > 0 ? [{ kind: 'methods', name, methods, onReceiver: true }] : [];
      }),
    ...own.filter(isFromObject),
  ];
}

export function membersOf(
  binder: Binder,
  type: TypeSymbol,
  admits: (member: MemberDefinition) => boolean,
  through?: TypeSymbol,
): Entity[] {
  const all = lookupChain(binder, type).flatMap(({ definition }) => definition.members);
  return [...new Set(all.filter(isNameable).map(({ name }) => name))].sort().flatMap((name): Entity[] => {
    const found = lookUpMembers(binder, type, name, { through }).found.filter(({ member }) => admits(member));
    if (found.length === 0) return [];
    const [{ member, owner }] = found;
    if (member.kind !== 'method') return [{ kind: 'member', name, member, owner }];
    const methods = found.flatMap((each) => (each.member.kind === 'method' ? [each.owner.method(each.member)] : []));
    return [{ kind: 'methods', name, methods: toCandidates(methods).map(({ method }) => method) }];
  });
}

function isNameable(member: MemberDefinition): boolean {
  return (
    /^[\p{L}_][\p{L}\p{N}_]*$/u.test(member.name) && (member.kind !== 'method' || member.methodKind === 'ordinary')
  );
}

function extensionNames(scope: DeclarationScope): string[] {
  const { universe } = scope;
  const namespaces = scope.namespaceLayers.flatMap((layer) => [layer.name, ...layer.imports().namespaces]);
  const holders = [
    ...namespaces.flatMap((name) => [...universe.programTypesIn(name), ...universe.library.extensionClasses(name)]),
    ...scope.staticImports.map(({ definition }) => definition),
  ];
  const members = holders.flatMap((type) => (type.isStatic ? type.members : []));
  return [
    ...new Set(members.flatMap((member) => (member.kind === 'method' && member.isExtension ? [member.name] : []))),
  ];
}

/** The extension methods that a value of this type can call, with the type arguments that it settles. */
export function extensionsFor(binder: Binder, type: TypeSymbol, name: string): Method[] {
  const span = binder.member.span;
  return binder.scope
    .extensionMethods(name)
    .flat()
    .filter((definition) => binder.scope.canAccess(definition))
    .flatMap((definition) => withReceiver(binder, definition, { kind: 'default', type, span }) ?? []);
}
