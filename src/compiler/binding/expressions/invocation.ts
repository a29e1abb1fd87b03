import type { BoundExpression } from '../../bound/expressions';
import { finalizerName } from '../../symbols/definitions';
import { displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { asLibraryType, delegateInvoke } from '../../symbols/type-facts';
import type { Expression, Invocation, Node } from '../../syntax/ast';
import { type Binder, invalid, refuse, report, spanOf, tentative } from '../binder';
import { toValue } from '../conversions/natural-type';
import { call, literal } from '../nodes';
import { isFaulty, type Meaning, type MethodGroup } from '../operands';
import type { Match } from '../overloads/applicability';
import { type Argument, abandonCall, bindArguments } from '../overloads/arguments';
import { reportUnresolved } from '../overloads/failures';
import { passArguments } from '../overloads/pass-arguments';
import type { Unresolved } from '../overloads/resolve';
import { hasMethods, resolveGroup, resolveOverloads } from '../overloads/resolve';
import { asReceiver } from './assignability';
import { bindMeaning, checkReadable, toOperand } from './bind-expression';
import {
  bindMember,
  bindMemberAccess,
  constrainedTo,
  onValue,
  plainName,
  reachedMethod,
  receiverFor,
} from './member-access';
import { refuseUnmodelledCall, reportMissingMethod } from './missing-members';
import { bindName, checkLocalFunctionUse, isDeclared } from './names';
import { checkObsolete } from './obsolete';

export function bindInvocation(binder: Binder, syntax: Invocation): BoundExpression {
  const { target } = syntax;
  if (
    target.kind === 'name' &&
    target.name.text === 'nameof' &&
    syntax.arguments.length === 1 &&
    !isDeclared(binder, 'nameof')
  ) {
    return bindNameOf(binder, syntax.arguments[0].value, syntax);
  }
  const callee =
    target.kind === 'name'
      ? bindName(binder, target, true)
      : target.kind === 'memberAccess'
        ? bindMemberAccess(binder, target, true)
        : bindMeaning(binder, target);
  binder.program.observer?.meaning(binder, target, callee);
  return invoke(binder, callee, bindArguments(binder, syntax.arguments), target, syntax);
}

/** Calls a method of a value by name, as the language's patterns do. Faults are reported at `at`. */
export function callByName(
  binder: Binder,
  receiver: BoundExpression,
  name: string,
  args: readonly Argument[],
  at: Node,
): BoundExpression {
  if (receiver.type.kind === 'error') return abandonCall(binder, at, receiver, args);
  const syntax = plainName({ text: name, start: at.start, end: at.end });
  return invoke(binder, bindMember(binder, onValue(receiver), syntax, at, true), args, at, at);
}

/** As `callByName`, but gives undefined and reports nothing if there is no such method. */
export function tryCallByName(
  binder: Binder,
  receiver: BoundExpression,
  name: string,
  args: readonly Argument[],
): BoundExpression | undefined {
  const attempt = tentative(binder);
  const result = callByName(attempt, receiver, name, args, receiver.span);
  return attempt.diagnostics.hasErrors ? undefined : result;
}

function invoke(binder: Binder, callee: Meaning, args: readonly Argument[], target: Node, at: Node): BoundExpression {
  if (callee.kind === 'methodGroup') return callGroup(binder, callee, args, at);
  if (callee.kind === 'type' && callee.type.kind !== 'error') {
    return abandonCall(binder, at, report(binder, 'CS1955', target, displayType(callee.type)), args);
  }
  const operand = checkReadable(binder, toOperand(binder, callee, target));
  const method = delegateInvoke(operand.type);
  if (!method) {
    if (!isFaulty(operand)) report(binder, 'CS0149', target);
    return abandonCall(binder, at, operand.type && toValue(binder, operand), args);
  }
  const receiver = toValue(binder, operand);
  const resolution = resolveOverloads(binder, [{ method, introducedBy: method.owner }], {
    args,
    typeArguments: [],
    at: target,
  });
  if (resolution.kind !== 'resolved')
    return invalid(binder, at, [receiver, reportUnresolved(binder, resolution, target)]);
  return finishCall(
    binder,
    call(receiver, method, passArguments(binder, resolution.match, args, at), spanOf(binder, at)),
  );
}

function callGroup(binder: Binder, group: MethodGroup, written: readonly Argument[], at: Node): BoundExpression {
  const resolution = resolveGroup(binder, group, written);
  if (resolution.kind !== 'resolved')
    return invalid(binder, at, [reportFailedCall(binder, group, resolution, written)]);
  const { match, args } = resolution;
  const receiver = receiverOfMatch(binder, group, match, args);
  if (receiver?.kind === 'invalid') return abandonCall(binder, at, group.receiver, written);
  const method = reachedMethod(binder, group, match.method, at);
  checkObsolete(binder, method.definition, at);
  if (runsFinalizers(binder, method)) refuse(binder, at, 'running finalizers');
  if (group.through === 'name') checkLocalFunctionUse(binder, method.definition, at);
  const passed = passArguments(binder, match, args, group.name);
  return finishCall(binder, {
    ...call(receiver && asReceiver(binder, receiver), method, passed, spanOf(binder, at)),
    isBase: group.isBase,
    constrainedTo: constrainedTo(group),
  });
}

/** None for a static method, an extension method or a local function. */
export function receiverOfMatch(
  binder: Binder,
  group: MethodGroup,
  { method }: Match,
  args: readonly Argument[],
): BoundExpression | undefined {
  if (args[0]?.isReceiver || method.definition.methodKind === 'local') return undefined;
  return receiverFor(binder, group, { member: method.definition, owner: method.owner }, group.span);
}

function runsFinalizers(binder: Binder, { definition, owner }: Method): boolean {
  if (definition.name !== 'Collect' || !asLibraryType(owner, 'System.GC')) return false;
  return binder.program.declarations.types.some(({ members }) => members.some(({ name }) => name === finalizerName));
}

function finishCall(binder: Binder, result: Extract<BoundExpression, { kind: 'call' }>): BoundExpression {
  const { type, span, method, args } = result;
  if (args.some(isFaulty) && method.typeArguments.length > 0) return invalid(binder, span, [result]);
  return method.definition.returnsByRef === 'none' ? result : { kind: 'dereference', call: result, type, span };
}

function reportFailedCall(
  binder: Binder,
  group: MethodGroup,
  resolution: Unresolved,
  written: readonly Argument[],
): BoundExpression {
  const { name, receiver, container } = group;
  if (!receiver) return reportUnresolved(binder, resolution, name);
  if (resolution.kind === 'failed' && !isFaulty(receiver) && !written.some(({ operand }) => isFaulty(operand))) {
    const refusal = refuseUnmodelledCall(binder, container, name, hasMethods(binder, group) ? written : undefined);
    if (refusal) return abandonCall(binder, name, receiver, written);
    if (!hasMethods(binder, group)) {
      // Roslyn picks holes in extension methods that were never meant, where the value simply has no such method.
      const attempt = tentative(binder);
      reportMissingMethod(attempt, group);
      return reportUnresolved(binder, resolution, name, attempt.diagnostics.reports[0]);
    }
  }
  return invalid(binder, name, [receiver, reportUnresolved(binder, resolution, name)]);
}

function bindNameOf(binder: Binder, operand: Expression, at: Node): BoundExpression {
  const name = operand.kind === 'memberAccess' ? operand.member : operand;
  if (name.kind !== 'name') return report(binder, 'CS8081', operand);
  // Only the names matter: an instance member needs no object here, and a variable is not captured.
  const attempt = tentative(binder);
  bindMeaning(attempt, operand);
  for (const { code, span, args } of attempt.diagnostics.reports) {
    if (/^CS(0103|0117|0122|0234|0841|1061)/.test(code)) binder.diagnostics.report(code, span, ...args);
  }
  return literal(name.name.text, binder.core.of('string'), spanOf(binder, at));
}
