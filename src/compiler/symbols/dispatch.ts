import type { CoreTypes } from './core-types';
import type { MemberDefinition, MethodDefinition } from './definitions';
import type { Method } from './method';
import { isVariantOf } from './subtyping';
import { baseChain, sameType } from './type-facts';
import type { NamedType } from './types';

/** Whether two methods take the same parameters, once their type parameters are matched by position. */
export function sameParameters(a: Method, b: Method): boolean {
  if (a.typeArguments.length !== b.typeArguments.length) return false;
  if (a.definition.parameters.length !== b.definition.parameters.length) return false;
  const own = a.definition.typeParameters;
  const theirs = b.withTypeArguments(own).parameters;
  return a
    .withTypeArguments(own)
    .parameters.every(
      (parameter, index) =>
        sameType(parameter.type, theirs[index].type) &&
        (parameter.refKind === 'none') === (theirs[index].refKind === 'none'),
    );
}

export function isOverridable(member: MemberDefinition): boolean {
  return member.kind !== 'field' && (member.isVirtual || member.isAbstract || member.isOverride);
}

/** The member's methods: itself, or its accessors. */
export function methodsOf(member: MemberDefinition): MethodDefinition[] {
  switch (member.kind) {
    case 'method':
      return [member];
    case 'property':
      return [member.getter, member.setter].filter((accessor) => accessor !== undefined);
    case 'event':
      return [member.adder, member.remover];
    case 'field':
      return [];
  }
}

function matching(type: NamedType, members: readonly MemberDefinition[], method: Method): Method[] {
  return members
    .flatMap(methodsOf)
    .filter((definition) => definition.name === method.definition.name)
    .map((definition) => type.method(definition))
    .filter((candidate) => sameParameters(candidate, method));
}

/** The method or accessor that the type itself declares with the same name and parameters. */
export function counterpartIn(type: NamedType, method: Method): Method | undefined {
  const { name } = method.definition.associated ?? method.definition;
  return matching(type, type.definition.membersNamed(name), method)[0];
}

/** The nearest method of a base class that this one overrides or hides. */
export function inheritedCounterpart(method: Method): Method | undefined {
  for (const base of baseChain(method.owner).slice(1)) {
    const found = counterpartIn(base, method);
    if (found && found.definition.accessibility !== 'private') return found;
  }
  return undefined;
}

/** The method that a virtual call to a class's `method` reaches on an instance of `type`. */
export function findOverride(type: NamedType, method: Method): Method {
  if (!isOverridable(method.definition)) return method;
  const chain = baseChain(type);
  const below = chain.findIndex((link) => link.definition === method.owner.definition);
  let reached = method;
  for (const link of chain.slice(0, Math.max(below, 0)).reverse()) {
    const candidate = counterpartIn(link, method);
    if (!candidate || candidate.definition.accessibility === 'private') continue;
    // A method that hides this one starts a slot of its own, which later overrides belong to.
    if (!candidate.definition.isOverride) break;
    reached = candidate.withTypeArguments(method.typeArguments);
  }
  return reached;
}

/** The method that a call to an interface's `method` reaches on an instance of `type`, if it has one. */
export function findImplementation(core: CoreTypes, type: NamedType, method: Method): Method | undefined {
  const chain = baseChain(type);
  const implemented =
    type.allInterfaces.find((candidate) => sameType(candidate, method.owner)) ??
    type.allInterfaces.find((candidate) => isVariantOf(core, candidate, method.owner));
  if (!implemented) return undefined;
  const slot = implemented.method(method.definition, method.typeArguments);
  // Only a class that lists the interface maps it; a derived class changes the mapping by overriding alone.
  const first = chain.findIndex((link) => link.declaredInterfaces.some((other) => sameType(other, implemented)));
  for (const link of chain.slice(first)) {
    const explicit = explicitImplementation(link, slot);
    if (explicit) return explicit;
    const implicit = counterpartIn(link, slot);
    if (implicit && canImplement(implicit, slot)) {
      return findOverride(type, implicit.withTypeArguments(method.typeArguments));
    }
  }
  for (const other of type.allInterfaces) {
    const explicit = explicitImplementation(other, slot);
    if (explicit && !explicit.definition.isAbstract) return explicit;
  }
  return slot.definition.isAbstract ? undefined : slot;
}

function canImplement(candidate: Method, slot: Method): boolean {
  const { accessibility, isStatic } = candidate.definition;
  if (accessibility !== 'public' || isStatic !== slot.definition.isStatic) return false;
  return sameType(candidate.withTypeArguments(slot.typeArguments).returnType, slot.returnType);
}

function explicitImplementation(type: NamedType, slot: Method): Method | undefined {
  const members = type.definition.explicitMembers.filter((member) => {
    const named = member.kind === 'field' ? undefined : member.explicitInterface;
    return named !== undefined && sameType(named.substitute(type.substitution), slot.owner);
  });
  return matching(type, members, slot)[0]?.withTypeArguments(slot.typeArguments);
}
