/** A method's name where a delegate is wanted. */

import type { BoundExpression } from '../../bound/expressions';
import type { RefKind } from '../../symbols/definitions';
import { displayMethod, displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { isCovariant } from '../../symbols/subtyping';
import { delegateInvoke, isReferenceType } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import { type Binder, refuse, report } from '../binder';
import { convert } from '../conversions/convert';
import type { MethodGroup } from '../operands';
import type { Argument } from '../overloads/arguments';
import { tryAbsentOverloads } from '../overloads/missing-overloads';
import { type Resolution, resolveGroup } from '../overloads/resolve';
import { isTask } from '../task-types';
import { receiverOfMatch } from './invocation';
import { constrainedTo, reachedMethod } from './member-access';
import { checkLocalFunctionUse } from './names';
import { checkObsolete } from './obsolete';

interface Slot {
  readonly type: TypeSymbol;
  readonly refKind: RefKind;
}

function resolveFor(binder: Binder, group: MethodGroup, slots: readonly Slot[], returnType?: TypeSymbol): Resolution {
  const args = slots.map(
    ({ type, refKind }): Argument => ({ operand: { kind: 'default', type, span: group.span }, refKind }),
  );
  const admits = (method: Method): boolean => !returnType || isCovariant(binder.core, method.returnType, returnType);
  return resolveGroup(binder, group, args, { isForDelegate: true, admits });
}

/** A delegate passes its arguments on untouched, so only reference conversions may lie between. */
function passesUnchanged(binder: Binder, resolution: Resolution, invoke: Method): boolean {
  if (resolution.kind !== 'resolved') return false;
  const own = resolution.match.method.parameters.slice(resolution.args.length - invoke.parameters.length);
  return invoke.parameters.every(
    ({ type, refKind }, index) => refKind === own[index].refKind && isCovariant(binder.core, type, own[index].type),
  );
}

export function methodGroupFits(binder: Binder, group: MethodGroup, invoke: Method): boolean {
  return passesUnchanged(binder, resolveFor(binder, group, invoke.parameters, invoke.returnType), invoke);
}

export function methodGroupReturnType(
  binder: Binder,
  group: MethodGroup,
  types: readonly TypeSymbol[],
): TypeSymbol | undefined {
  const resolution = resolveFor(
    binder,
    group,
    types.map((type) => ({ type, refKind: 'none' })),
  );
  return resolution.kind === 'resolved' ? resolution.match.method.returnType : undefined;
}

export function convertMethodGroup(binder: Binder, group: MethodGroup, type: TypeSymbol): BoundExpression {
  const { span, name } = group;
  const invoke = delegateInvoke(type);
  if (!invoke) {
    return report(binder, isTask(type) ? 'CS0428_task' : 'CS0428', name, name.text, displayType(type));
  }
  const resolution = resolveFor(binder, group, invoke.parameters, invoke.returnType);
  if (resolution.kind !== 'resolved' || !passesUnchanged(binder, resolution, invoke)) {
    return reportMismatch(binder, group, resolution, type);
  }
  const { match, args } = resolution;
  const method = reachedMethod(binder, group, match.method, span);
  checkObsolete(binder, method.definition, span);
  checkLocalFunctionUse(binder, method.definition, span);
  if (args[0]?.isReceiver) {
    if (!group.receiver) return refuse(binder, span, 'a delegate made from a static extension method');
    const [self] = method.parameters;
    if (!isReferenceType(self.type))
      return report(binder, 'CS1113', span, displayMethod(method), displayType(self.type));
    return { kind: 'methodDelegate', receiver: convert(binder, group.receiver, self.type), method, type, span };
  }
  const receiver = receiverOfMatch(binder, group, match, args);
  if (receiver?.kind === 'invalid') return receiver;
  return {
    kind: 'methodDelegate',
    receiver,
    method,
    type,
    span,
    isBase: group.isBase,
    constrainedTo: constrainedTo(group),
  };
}

function reportMismatch(binder: Binder, group: MethodGroup, resolution: Resolution, type: TypeSymbol): BoundExpression {
  if (resolution.kind === 'ambiguous') {
    const [first, second] = resolution.matches.map(({ method }) => displayMethod(method));
    return report(binder, 'CS0121', group.span, first, second);
  }
  const failures = resolution.kind === 'failed' ? resolution.failures : [];
  const wrongReturn = failures.find(({ kind }) => kind === 'inadmissible')?.method;
  if (wrongReturn) {
    const code = isTask(wrongReturn.returnType) ? 'CS0407_task' : 'CS0407';
    return report(binder, code, group.span, displayMethod(wrongReturn), displayType(wrongReturn.returnType));
  }
  const absent = resolution.kind === 'failed' && tryAbsentOverloads(binder, resolution);
  if (typeof absent === 'string') return refuse(binder, group.span, absent);
  if (failures.length > 0 && failures.every(({ kind }) => kind === 'inference')) {
    return report(binder, 'CS0411', group.span, displayMethod(failures[0].method));
  }
  return report(binder, 'CS0123', group.name, group.name.text, displayType(type));
}
