import type { FieldDefinition, MemberDefinition, TypeDefinition } from '../../symbols/definitions';
import { isOverridable, methodsOf, sameParameters } from '../../symbols/dispatch';
import { displayMember, displayType } from '../../symbols/display';
import { isCovariant } from '../../symbols/subtyping';
import { baseChain, containsError, sameType } from '../../symbols/type-facts';
import { instantiate, type NamedType, type TypeSymbol } from '../../symbols/types';
import { hasModifier, type MemberDeclaration, type Node } from '../../syntax/ast';
import { DeclaredType } from '../declared-type';
import type { MemberContext } from '../members/context';
import { displayAccessibility } from '../modifiers';

type Overridable = Exclude<MemberDefinition, FieldDefinition>;

interface Inherited {
  readonly member: MemberDefinition;
  readonly owner: NamedType;
}

/** Checks a member against the one that it overrides, hides or explicitly implements. */
export function checkInheritedMember(
  context: MemberContext,
  syntax: MemberDeclaration,
  member: MemberDefinition,
): void {
  const { owner, scope, diagnostics } = context;
  const self = instantiate(owner);
  if (hasUnknownBase(owner) || hasUnknownSignature(member)) return;
  if ('explicitInterface' in syntax && syntax.explicitInterface && member.kind !== 'field') {
    if (member.explicitInterface) checkExplicit(context, member, member.explicitInterface, syntax.explicitInterface);
    return;
  }
  const isMarkedNew = hasModifier(syntax.modifiers, 'new');
  const bases = owner.kind === 'interface' ? self.allInterfaces : baseChain(self).slice(1);
  const hidden = bases
    .flatMap((base) => base.definition.membersNamed(member.name).map((it) => ({ member: it, owner: base })))
    .find((candidate) => scope.canAccess(candidate.member) && collides(member, candidate));
  const name = displayMember(member);

  if (member.kind !== 'field' && member.isOverride) {
    if (hidden) checkOverride(context, member, hidden);
    else if (!refuseIfReal(context, member, bases)) diagnostics.report('CS0115', member.span, name);
  } else if (hidden && !isMarkedNew) {
    const couldOverride = owner.kind === 'class' && hidden.member.kind === member.kind && isOverridable(hidden.member);
    const isStruct = owner.kind === 'struct' && isOverridable(hidden.member);
    diagnostics.report(
      couldOverride || isStruct ? 'CS0114' : 'CS0108',
      member.span,
      name,
      displayMember(hidden.member, hidden.owner),
    );
  } else if (!hidden && isMarkedNew && !bases.some((base) => lacksRealMember(context, base, member.name))) {
    diagnostics.report('CS0109', member.span, name);
  }
}

export function hasUnknownBase(type: TypeDefinition): boolean {
  return baseChain(instantiate(type)).some(
    ({ definition }) =>
      definition instanceof DeclaredType &&
      (definition.basesAsWritten.isBroken || definition.basesAsWritten.baseType !== definition.baseType),
  );
}

export function hasUnknownSignature(member: MemberDefinition): boolean {
  const types = methodsOf(member).flatMap(({ returnType, parameters }) => [
    returnType,
    ...parameters.map(({ type }) => type),
  ]);
  return types.some(containsError);
}

/** Methods and indexers collide only if their parameters match; anything else does by its name alone. */
export function collides(member: MemberDefinition, { member: other, owner }: Inherited): boolean {
  if (member.kind === 'method' && other.kind === 'method') {
    return sameParameters(instantiate(member.owner).method(member), owner.method(other));
  }
  if (member.kind !== 'property' || other.kind !== 'property') return true;
  const theirs = other.parameters.map(({ type }) => type.substitute(owner.substitution));
  return (
    theirs.length === member.parameters.length &&
    member.parameters.every(({ type }, index) => sameType(type, theirs[index]))
  );
}

/** The type or return type of an inherited member, in the terms of the member that stands in for it. */
export function inheritedType(member: Overridable, { member: other, owner }: Inherited): TypeSymbol {
  if (other.kind !== 'method') return other.type.substitute(owner.substitution);
  return owner.method(other, member.kind === 'method' ? member.typeParameters : undefined).returnType;
}

export function typeOf(member: MemberDefinition): TypeSymbol {
  return member.kind === 'method' ? member.returnType : member.type;
}

function checkOverride({ scope, diagnostics }: MemberContext, member: Overridable, base: Inherited): void {
  const { core, sealedMembers } = scope.universe;
  const { span } = member;
  const names = [displayMember(member), displayMember(base.member, base.owner)];
  if (base.member.kind !== member.kind) {
    diagnostics.report(
      member.kind === 'method' ? 'CS0505' : member.kind === 'property' ? 'CS0544' : 'CS0072',
      span,
      ...names,
    );
    return;
  }
  // Another assembly sees a `protected internal` member as just `protected`.
  const isForeign = base.member.accessibility === 'protectedInternal' && base.member.owner.role !== member.owner.role;
  const accessibility = isForeign ? 'protected' : base.member.accessibility;
  const expected = inheritedType(member, base);
  const mayNarrow = member.kind === 'method' || (member.kind === 'property' && !member.setter);
  const hasRightType = mayNarrow ? isCovariant(core, typeOf(member), expected) : sameType(typeOf(member), expected);
  if (!isOverridable(base.member)) diagnostics.report('CS0506', span, ...names);
  else if (sealedMembers.has(base.member)) diagnostics.report('CS0239', span, ...names);
  else if (member.accessibility !== accessibility)
    diagnostics.report('CS0507', span, ...names, displayAccessibility(accessibility));
  else if (!hasRightType)
    diagnostics.report(member.kind === 'method' ? 'CS0508' : 'CS1715', span, ...names, displayType(expected));
  else if (member.kind === 'property' && base.member.kind === 'property' && !base.member.isOverride) {
    if (member.getter && !base.member.getter)
      diagnostics.report('CS0545', member.getter.span, displayMember(member.getter), names[1]);
    if (member.setter && !base.member.setter)
      diagnostics.report('CS0546', member.setter.span, displayMember(member.setter), names[1]);
  }
}

function checkExplicit(context: MemberContext, member: Overridable, implemented: NamedType, written: Node): void {
  const { owner, scope, diagnostics } = context;
  const name = displayMember(member);
  if (!instantiate(owner).allInterfaces.some((listed) => sameType(listed, implemented))) {
    diagnostics.report('CS0540', scope.span(written), name, displayType(implemented));
    return;
  }
  const slot = implemented.definition
    .membersNamed(member.name)
    .map((candidate) => ({ member: candidate, owner: implemented }))
    .find((candidate) => candidate.member.kind === member.kind && collides(member, candidate));
  if (!slot) {
    if (!refuseIfReal(context, member, [implemented])) diagnostics.report('CS0539', member.span, name);
  } else if (!sameType(typeOf(member), inheritedType(member, slot))) {
    const expected = displayType(inheritedType(member, slot));
    const code = member.kind === 'method' ? 'CS9334' : 'CS9333';
    diagnostics.report(code, member.span, name, expected, displayMember(slot.member, implemented));
  }
}

function lacksRealMember({ scope }: MemberContext, { definition }: NamedType, name: string): boolean {
  if (definition.role !== 'library') return false;
  const real = scope.universe.realNames.overloads(definition.fullName, name) ?? 0;
  return real > definition.membersNamed(name).filter((it) => it.accessibility !== 'internal').length;
}

function refuseIfReal(context: MemberContext, member: MemberDefinition, bases: readonly NamedType[]): boolean {
  const { realNames } = context.scope.universe;
  const isUndeclared = bases.every(({ definition }) => definition.membersNamed(member.name).length === 0);
  const base = bases.find(
    (it) =>
      lacksRealMember(context, it, member.name) ||
      (isUndeclared && it.definition.role === 'library' && realNames.hasMember(it.definition.fullName, member.name)),
  );
  if (base)
    context.diagnostics.unsupported(member.span, `overriding or implementing '${displayType(base)}.${member.name}'`);
  return base !== undefined;
}
