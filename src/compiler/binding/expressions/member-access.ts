import type { BoundExpression } from '../../bound/expressions';
import type { Span } from '../../source';
import type { FieldDefinition, PropertyDefinition } from '../../symbols/definitions';
import { counterpartIn, findOverride } from '../../symbols/dispatch';
import { displayMember, displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { baseChain, delegateInvoke, enumUnderlying, sameType } from '../../symbols/type-facts';
import type { NamedType, TypeSymbol } from '../../symbols/types';
import type { Expression, Identifier, MemberAccess, NameSyntax, Node } from '../../syntax/ast';
import { type Binder, invalid, report, resolveType, spanOf, tentative, thisType } from '../binder';
import { toValue } from '../conversions/natural-type';
import { call, fieldUse, tupleElement } from '../nodes';
import { describeOperand, isDeferred, isFaulty, type Meaning, type MethodGroup, type Operand } from '../operands';
import { absentExtensions } from '../overloads/missing-overloads';
import { hasMethods } from '../overloads/resolve';
import { asReceiver } from './assignability';
import { bindMeaning, checkReadable, toOperand } from './bind-expression';
import { bindExtensionProperty } from './extension-properties';
import { type Found, lookUpMembers, toCandidates } from './member-lookup';
import {
  isUnmodelledMember,
  refuseMember,
  reportInaccessible,
  reportMissingMember,
  reportMissingMethod,
} from './missing-members';
import { bindThis, reportNoInstance } from './names';
import { checkObsolete } from './obsolete';

/** The left side of a member access. */
export type Container = Pick<MethodGroup, 'through' | 'receiver' | 'container' | 'isBase'>;

export function onValue(receiver: BoundExpression): Container {
  return { through: 'value', receiver, container: receiver.type };
}

export function plainName(name: Identifier): NameSyntax {
  return { kind: 'name', start: name.start, end: name.end, name, typeArguments: [] };
}

export function bindMemberAccess(binder: Binder, syntax: MemberAccess, isInvoked = false): Meaning {
  const { target, member } = syntax;
  if (target.kind === 'base') {
    const base = bindBase(binder, target);
    return base ? bindMember(binder, base, member, syntax, isInvoked) : invalid(binder, syntax);
  }
  const ambiguous = valueOrItsType(binder, target);
  if (ambiguous) return bindMember(binder, ambiguous, member, syntax, isInvoked);

  const left = bindMeaning(binder, target);
  if (left.kind === 'namespace') {
    const found = binder.scope.lookUp(member, left, binder.diagnostics);
    if (found) return found.kind === 'namespace' ? found : { kind: 'type', type: found };
    binder.scope.explainMissing({ ...member, start: syntax.start }, left, binder.diagnostics);
    return invalid(binder, syntax);
  }
  if (left.kind === 'type') {
    if (left.type.kind === 'error') return invalid(binder, syntax);
    return bindMember(
      binder,
      { through: 'type', receiver: undefined, container: left.type },
      member,
      syntax,
      isInvoked,
    );
  }
  const receiver = toReceiver(binder, checkReadable(binder, toOperand(binder, left, target)), syntax);
  if (receiver.type.kind === 'error') return invalid(binder, syntax, [receiver]);
  // After `?.` Roslyn's errors start at the dot.
  const { start } = target.kind === 'conditionalReceiver' ? syntax : member;
  const name = { ...member, start, name: { ...member.name, start } };
  return bindMember(binder, onValue(receiver), start === member.start ? member : name, syntax, isInvoked);
}

export function bindBase(binder: Binder, at: Node): Container | undefined {
  const base = thisType(binder).baseType;
  if (binder.instance !== 'available' || !base) {
    report(binder, binder.instance === 'static' ? 'CS1511' : 'CS1512', at);
    return undefined;
  }
  return { through: 'value', receiver: bindThis(binder, at), container: base, isBase: true };
}

function toReceiver(binder: Binder, operand: Operand, access: MemberAccess): BoundExpression {
  if (operand.kind === 'methodGroup') {
    if (operand.candidates.length === 0) return reportMissingMethod(binder, operand);
    const { method } = operand.candidates[0];
    return report(binder, 'CS0119', operand.name, displayMember(method.definition, method.owner), 'method');
  }
  if (operand.kind === 'null' || operand.kind === 'unboundLambda') {
    return report(binder, 'CS0023', access, '.', describeOperand(operand));
  }
  if (operand.type?.keyword !== 'void') return toValue(binder, operand);
  const dot = binder.scope.file.text.indexOf('.', access.target.end);
  report(binder, 'CS0023', { start: dot, end: dot + 1 }, '.', 'void');
  return invalid(binder, access, [toValue(binder, operand)]);
}

/** In `Task.Delay`, inside a class with a property `Task` of type `Task`, the name may mean either. */
function valueOrItsType(binder: Binder, target: Expression): Container | undefined {
  if (target.kind !== 'name' || target.typeArguments.length > 0) return undefined;
  const { text } = target.name;
  const local = binder.locals.find(text)?.symbol;
  const member = local ? undefined : lookUpMembers(binder, thisType(binder), text).found[0]?.member;
  const type = local?.kind === 'variable' ? local.variable.type : member?.kind === 'method' ? undefined : member?.type;
  if (type?.kind !== 'named' || type.definition.name !== text) return undefined;
  const attempt = tentative(binder);
  const named = binder.scope.lookUp(target, undefined, attempt.diagnostics);
  if (!named || named.kind === 'namespace' || !sameType(named, type)) return undefined;
  const value = toOperand(attempt, bindMeaning(attempt, target), target);
  if (isDeferred(value) || attempt.diagnostics.hasErrors)
    return { through: 'type', receiver: undefined, container: type };
  return { through: 'valueOrType', receiver: value, container: type };
}

/** The member that `name` means on a value or a type. `at` is the whole access. */
export function bindMember(binder: Binder, left: Container, name: NameSyntax, at: Node, isInvoked = false): Meaning {
  const { receiver, container, through } = left;
  const { text } = name.name;
  const element = container.kind === 'named' ? (container.tupleNames?.indexOf(text) ?? -1) : -1;
  if (receiver && container.kind === 'named' && element >= 0) {
    const isCallable = delegateInvoke(container.typeArguments[element]) || isFaulty(receiver);
    if (isInvoked && !isCallable)
      return invalid(binder, at, [receiver, report(binder, 'CS1955', name, `${displayType(container)}.${text}`)]);
    return tupleElement(receiver, container, element, spanOf(binder, at));
  }
  const accessedOn = left.isBase ? undefined : receiver?.type;
  const { found, inaccessible, nonInvocable } = lookUpMembers(binder, container, text, {
    isInvoked,
    through: accessedOn,
  });
  if (found.length > 0) return bindFound(binder, left, found, name, at);

  const nestedType =
    container.kind === 'named' && through !== 'value' && binder.scope.lookUp(name, container, binder.diagnostics);
  if (nestedType && nestedType.kind !== 'namespace') return { kind: 'type', type: nestedType };
  const fail = (fault: BoundExpression): BoundExpression => invalid(binder, at, receiver ? [receiver, fault] : []);
  if (!nonInvocable && isUnmodelledMember(binder, container, text, isInvoked && receiver !== undefined))
    return fail(refuseMember(binder, container, text, name));
  const property = bindExtensionProperty(binder, left, name, at);
  if (property) return property;
  const group = methodGroup(binder, left, [], name, at);
  if (through === 'type' && hasMethods(binder, group)) return group;
  const hasExtensions =
    binder.scope.extensionMethods(text).length > 0 || (isInvoked && absentExtensions(binder, text).length > 0);
  const mayBeExtension = receiver && !left.isBase && hasExtensions;
  const passedOver = nonInvocable && displayMember(nonInvocable.member, nonInvocable.owner);
  if (mayBeExtension) return { ...group, nonInvocable: passedOver };
  if (passedOver) return fail(report(binder, 'CS1955', name, passedOver));
  if (inaccessible) return fail(reportInaccessible(binder, inaccessible, accessedOn, name));
  return fail(reportMissingMember(binder, container, name.name, receiver !== undefined && !left.isBase));
}

export function methodGroup(
  binder: Binder,
  left: Container,
  methods: readonly Method[],
  name: NameSyntax,
  at: Node,
): MethodGroup {
  return {
    ...left,
    kind: 'methodGroup',
    span: spanOf(binder, at),
    name: { text: name.name.text, start: name.start, end: name.end },
    candidates: toCandidates(methods),
    typeArguments: name.typeArguments.map((argument) => resolveType(binder, argument)),
  };
}

/** What lookup found, as a meaning. Through a bare name, an instance member gets `this`. */
export function bindFound(
  binder: Binder,
  left: Container,
  found: readonly Found[],
  name: NameSyntax,
  at: Node,
): Meaning {
  const [{ member, owner }] = found;
  if (member.kind === 'method') {
    const methods = found.flatMap((entry) =>
      entry.member.kind === 'method' ? [entry.owner.method(entry.member)] : [],
    );
    return methodGroup(binder, left, methods, name, at);
  }
  if (name.typeArguments.length > 0) return report(binder, 'CS0307', name, member.kind, displayMember(member, owner));
  const span = spanOf(binder, at);
  const receiver = receiverFor(binder, left, { member, owner }, at);
  if (receiver?.kind === 'invalid') return receiver;
  checkObsolete(binder, member, at);
  switch (member.kind) {
    case 'field':
      return member.isConst ? constantUse(binder, member, span) : fieldUse(receiver, owner, member, span);
    case 'property':
      return propertyUse(binder, { ...left, receiver }, member, owner, [], at);
    case 'event':
      return { kind: 'event', span, name: name.name, receiver, owner, event: member, isBase: left.isBase ?? false };
  }
}

/** In the initializer of an enum's member, members of enums are plain numbers (language/enum-flags). */
function constantUse(binder: Binder, field: FieldDefinition, span: Span): BoundExpression {
  const constant = binder.program.constantOf(field);
  const isPlain = binder.member.owner.kind === 'enum' && field.owner.kind === 'enum';
  return { ...constant, span, type: (isPlain && enumUnderlying(constant.type)) || constant.type };
}

/** The instance that a member is used on: none if it is static, and an invalid one if it was named the wrong way. */
export function receiverFor(
  binder: Binder,
  left: Container,
  { member, owner }: Found,
  at: Node,
): BoundExpression | undefined {
  const { through, receiver, container } = left;
  const name = (): string => displayMember(member, owner);
  if (member.isStatic) return through === 'value' ? report(binder, 'CS0176', at, name()) : undefined;
  if (receiver) return receiver;
  if (through !== 'name' || container !== thisType(binder)) return report(binder, 'CS0120', at, name());
  return binder.instance === 'available' ? bindThis(binder, at) : reportNoInstance(binder, at, name());
}

export function constrainedTo({ through, container }: Container): TypeSymbol | undefined {
  return through === 'type' && container.kind === 'parameter' ? container : undefined;
}

/** Through `base`, the method that the base class really has. */
export function reachedMethod(binder: Binder, left: Container, method: Method, at: Node): Method {
  if (!left.isBase || left.container.kind !== 'named') return method;
  const reached = findOverride(left.container, method);
  if (reached.definition.isAbstract) {
    report(binder, 'CS0205', at, displayMember(reached.definition.associated ?? reached.definition, reached.owner));
  }
  return reached;
}

export function propertyUse(
  binder: Binder,
  left: Container,
  property: PropertyDefinition,
  owner: NamedType,
  args: readonly BoundExpression[],
  at: Node,
): BoundExpression {
  const span = spanOf(binder, at);
  const type = property.type.substitute(owner.substitution);
  const [getter, setter] = (['getter', 'setter'] as const).map((role) => {
    const accessor = findAccessor(property, owner, role);
    return accessor && reachedMethod(binder, left, accessor, at);
  });
  const receiver = left.receiver && (setter ? left.receiver : asReceiver(binder, left.receiver));
  if (getter && getter.definition.returnsByRef !== 'none') {
    return { kind: 'dereference', call: { ...call(receiver, getter, args, span), isBase: left.isBase }, type, span };
  }
  const dispatch = { receiver, isBase: left.isBase, constrainedTo: constrainedTo(left) };
  return { kind: 'property', ...dispatch, property, getter, setter, args, type, span };
}

/** An override may leave out an accessor, which it then inherits. */
function findAccessor(property: PropertyDefinition, owner: NamedType, role: 'getter' | 'setter'): Method | undefined {
  const own = property[role];
  const other = property.getter ?? property.setter;
  if (own || !property.isOverride || !other) return own && owner.method(own);
  for (const base of baseChain(owner).slice(1)) {
    const inherited = counterpartIn(base, owner.method(other))?.definition.associated;
    if (inherited?.kind === 'property' && inherited[role]) return base.method(inherited[role]);
  }
  return undefined;
}

/** A readable property or field of a value, for the language's own patterns. Reports nothing. */
export function findReadable(binder: Binder, receiver: BoundExpression, name: string): BoundExpression | undefined {
  const { found } = lookUpMembers(binder, receiver.type, name, { through: receiver.type });
  const member = found[0]?.member;
  if (!member || member.isStatic || (member.kind !== 'field' && (member.kind !== 'property' || !member.getter))) {
    return undefined;
  }
  if (member.kind === 'field') return fieldUse(receiver, found[0].owner, member, receiver.span);
  return propertyUse(binder, onValue(receiver), member, found[0].owner, [], receiver.span);
}
