/** Tells a member that does not exist from one that real .NET has and the simulator lacks. */

import type { BoundExpression } from '../../bound/expressions';
import type { TypeDefinition } from '../../symbols/definitions';
import { displayMember, displayType } from '../../symbols/display';
import { containsError } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Identifier, Node } from '../../syntax/ast';
import { type Binder, invalid, refuse, report, spanOf } from '../binder';
import { temporary } from '../nodes';
import { boundParts, type MethodGroup } from '../operands';
import { tryCandidate } from '../overloads/applicability';
import type { Argument } from '../overloads/arguments';
import { byValue } from '../overloads/arguments';
import { absentExtensions, mightApply } from '../overloads/missing-overloads';
import { withReceiver } from '../overloads/resolve';
import { taskResult } from '../task-types';
import { type Found, lookUpMembers, lookupChain } from './member-lookup';

/** Whether the real type has a member of this name, and ours has none. */
export function isUnmodelledMember(binder: Binder, type: TypeSymbol, name: string, isInvoked = false): boolean {
  const { realNames } = binder.core;
  // A stand-in might have any member, but a call is first offered to the extension methods of that name.
  const mayBeExtension = isInvoked && binder.scope.extensionMethods(name).length > 0;
  return lookupChain(binder, type).some(
    ({ definition }) =>
      definition.role === 'library' &&
      definition.membersNamed(name).length === 0 &&
      (realNames.hasMember(definition.fullName, name) || (!mayBeExtension && mayStandInHave(binder, definition, name))),
  );
}

/** A stand-in for a framework outside the base library has only a few of the real members. */
function mayStandInHave(
  { core: { realNames } }: Binder,
  { namespace, name, arity, container }: TypeDefinition,
  member: string,
): boolean {
  // `System` leads to packages' namespaces, but is not one.
  const isInPackage = realNames.isPackageNamespace(`${namespace}.*`);
  const isStandIn = !container && isInPackage && !realNames.hasType(namespace, name, arity);
  return isStandIn && realNames.mayStandInHave(namespace, member);
}

/** Without `args`, any method for this receiver will do. */
function isUnmodelledExtension(
  binder: Binder,
  type: TypeSymbol,
  name: string,
  at: Node,
  args?: readonly Argument[],
): boolean {
  const receiver = temporary(type, spanOf(binder, at));
  const suited = absentExtensions(binder, name).filter(({ definition }) => withReceiver(binder, definition, receiver));
  if (!args) return suited.length > 0;
  const shape = { args: [{ ...byValue(receiver), isReceiver: true }, ...args], typeArguments: [], at };
  return suited.some((method) =>
    mightApply(binder, tryCandidate(binder, { method, introducedBy: method.owner }, shape), shape.args),
  );
}

export function refuseMember(binder: Binder, type: TypeSymbol, name: string, at: Node): BoundExpression {
  return refuse(binder, at, `'${displayType(type)}.${name}'`);
}

/** Refuses the member if real .NET might find it where we did not. */
export function refuseIfUnmodelled(
  binder: Binder,
  type: TypeSymbol,
  name: string,
  at: Node,
): BoundExpression | undefined {
  const isReal = isUnmodelledMember(binder, type, name) || isUnmodelledExtension(binder, type, name, at);
  return isReal ? refuseMember(binder, type, name, at) : undefined;
}

/** Refuses a failed call that a stand-in's real type, or an extension method that we lack, might take. */
export function refuseUnmodelledCall(
  binder: Binder,
  type: TypeSymbol,
  name: Identifier,
  args: readonly Argument[] | undefined,
): BoundExpression | undefined {
  const isOfStandIn = lookupChain(binder, type).some(
    ({ definition }) =>
      definition.role === 'library' &&
      mayStandInHave(binder, definition, name.text) &&
      definition.membersNamed(name.text).length === 0,
  );
  const isReal = isOfStandIn || isUnmodelledExtension(binder, type, name.text, name, args);
  return isReal ? refuseMember(binder, type, name.text, name) : undefined;
}

export function reportInaccessible(
  binder: Binder,
  { member, owner }: Found,
  through: TypeSymbol | undefined,
  at: Node,
): BoundExpression {
  const name = displayMember(member, owner);
  if (!through || !binder.scope.canAccess(member)) return report(binder, 'CS0122', at, name);
  return report(binder, 'CS1540', at, name, displayType(through), binder.member.owner.name);
}

export function reportMissingMember(
  binder: Binder,
  type: TypeSymbol,
  name: Identifier,
  onValue: boolean,
): BoundExpression {
  const hasUnknownBase = lookupChain(binder, type).some(containsError);
  if (name.text === '' || hasUnknownBase) return invalid(binder, name);
  if (!onValue) {
    if (isUnmodelledMember(binder, type, name.text)) return refuseMember(binder, type, name.text, name);
    return report(binder, 'CS0117', name, displayType(type), name.text);
  }
  const result = taskResult(type);
  const isOnResult =
    result &&
    (lookUpMembers(binder, result, name.text).found.length > 0 || binder.scope.extensionMethods(name.text).length > 0);
  return (
    refuseIfUnmodelled(binder, type, name.text, name) ??
    report(binder, isOnResult ? 'CS1061_await' : 'CS1061', name, displayType(type), name.text)
  );
}

/** For a group with no methods of its own, and no extension method that suits its receiver. */
export function reportMissingMethod(binder: Binder, group: MethodGroup): BoundExpression {
  if (group.nonInvocable) report(binder, 'CS1955', group.name, group.nonInvocable);
  else reportMissingMember(binder, group.container, group.name, true);
  return invalid(binder, group.span, boundParts([group]));
}
