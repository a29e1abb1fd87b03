/** Says why overload resolution failed, picking the one fault that Roslyn would. */

import type { BoundExpression } from '../../bound/expressions';
import { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import { displayMethod, displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { delegateInvoke } from '../../symbols/type-facts';
import type { Node } from '../../syntax/ast';
import { type Binder, invalid, refuse, report } from '../binder';
import { abandon, convert, lacksAwait, refuseMissingConversion } from '../conversions/convert';
import { describeOperand, isFaulty } from '../operands';
import { type Failure, type Match, refKindFits } from './applicability';
import { type Argument, abandonCall } from './arguments';
import { tryAbsentOverloads } from './missing-overloads';
import type { Resolution } from './resolve';

const priority: readonly Failure['kind'][] = [
  'arguments',
  'constraints',
  'inference',
  'inadmissible',
  'misplacedName',
  'duplicateName',
  'unknownName',
  'missing',
  'tooMany',
  'arity',
];

/** `at` is the name of what was called. The result stands for the call. */
export function reportUnresolved(
  binder: Binder,
  resolution: Exclude<Resolution, { kind: 'resolved' }>,
  at: Node,
): BoundExpression {
  const { args } = resolution.shape;
  if (args.some(({ operand }) => isFaulty(operand) || (operand.kind === 'unboundLambda' && operand.alwaysFails))) {
    return abandonCall(binder, at, undefined, args);
  }
  const methods = (resolution.kind === 'ambiguous' ? resolution.matches : resolution.failures).map(
    ({ method }) => method,
  );
  const absent = tryAbsentOverloads(binder, methods, resolution.shape);
  if (typeof absent === 'string') {
    refuse(binder, at, absent);
  } else if (resolution.kind === 'ambiguous') {
    report(binder, 'CS0121', at, displayMethod(methods[0]), displayMethod(methods[1]));
  } else {
    const failures = [...resolution.failures, ...absent];
    const [failure] = failures.toSorted((a, b) => rank(a, args) - rank(b, args));
    if (failure?.kind === 'arguments') return reportArguments(binder, failure.match, args, at);
    if (failure) reportFailure(binder, failure, failures.length, args, at);
  }
  return abandonCall(binder, at, undefined, args);
}

function rank(failure: Failure, args: readonly Argument[]): number {
  const rank = priority.indexOf(failure.kind) * 1000;
  if (failure.kind !== 'arguments') return rank;
  const { conversions, targets } = failure.match;
  const costs = args.map(({ operand, isReceiver }, index) => {
    if (conversions[index]) return 0;
    if (isReceiver) return 100;
    const invoke = delegateInvoke(targets[index]);
    return operand.kind === 'unboundLambda' && invoke && operand.takes(invoke.parameters.length) ? 9 : 10;
  });
  return rank + costs.reduce((sum: number, cost) => sum + cost, 0);
}

function calledName({ definition, owner }: Method): string {
  if (definition.methodKind === 'constructor' || owner.definition.kind === 'delegate') return displayType(owner);
  return definition.associated ? 'this' : definition.name;
}

function reportFailure(binder: Binder, failure: Failure, overloads: number, args: readonly Argument[], at: Node): void {
  const { method } = failure;
  const { definition } = method;
  const isDelegate = method.owner.definition.kind === 'delegate';
  switch (failure.kind) {
    case 'constraints':
      binder.diagnostics.merge(failure.diagnostics);
      return;
    case 'inference':
      report(binder, 'CS0411', at, displayMethod(method));
      return;
    case 'arity':
      if (definition.typeParameters.length === 0) report(binder, 'CS0308', at, displayMethod(method), 'method');
      else report(binder, 'CS0305', at, displayMethod(method), 'method', String(definition.typeParameters.length));
      return;
    case 'unknownName':
      report(binder, isDelegate ? 'CS1746' : 'CS1739', failure.name, calledName(method), failure.name.text);
      return;
    case 'duplicateName': {
      const isRepeated = args.filter(({ name }) => name?.text === failure.name.text).length > 1;
      report(binder, isRepeated ? 'CS1740' : 'CS1744', failure.name, failure.name.text);
      return;
    }
    case 'misplacedName':
      report(binder, 'CS8323', failure.name, failure.name.text);
      return;
    default: {
      if (failure.kind === 'missing' && overloads === 1) {
        report(binder, 'CS7036', at, failure.parameter.name, isDelegate ? calledName(method) : displayMethod(method));
        return;
      }
      const code = definition.methodKind === 'constructor' ? 'CS1729' : isDelegate ? 'CS1593' : 'CS1501';
      report(binder, code, at, calledName(method), String(args.filter(({ isReceiver }) => !isReceiver).length));
    }
  }
}

function reportArguments(binder: Binder, match: Match, args: readonly Argument[], at: Node): BoundExpression {
  const parts = args.map((argument, index) => {
    const { operand, refKind, isReceiver } = argument;
    const target = match.targets[index];
    const parameter = match.method.parameters[match.mapping[index]];
    const position = String(index + 1);
    if (match.conversions[index]) return convert(binder, operand, target);
    if (!refKindFits(argument, parameter)) {
      const isUnwanted = parameter.refKind === 'none' || parameter.refKind === 'in';
      report(
        binder,
        isUnwanted ? 'CS1615' : 'CS1620',
        operand.span,
        position,
        isUnwanted ? refKind : parameter.refKind,
      );
    } else if (operand.kind === 'unboundLambda') {
      return convert(binder, operand, target);
    } else if (operand.kind === 'methodGroup' && delegateInvoke(target) && operand.candidates.length === 1) {
      const attempt = { ...binder, diagnostics: new DiagnosticBag() };
      convert(attempt, operand, target);
      if (attempt.diagnostics.reports.some(({ code }) => code.startsWith('CS0407')))
        binder.diagnostics.merge(attempt.diagnostics);
      else report(binder, 'CS1503', operand.span, position, 'method group', displayType(target));
    } else if (isReceiver) {
      const name = match.method.definition.name;
      report(
        binder,
        'CS1929',
        operand.span,
        describeOperand(operand),
        name,
        displayMethod(match.method),
        displayType(target),
      );
    } else if (!refuseMissingConversion(binder, operand, target)) {
      const prefix = refKind === 'none' ? '' : `${refKind} `;
      const code = lacksAwait(binder, operand, target) ? 'CS1503_await' : 'CS1503';
      report(binder, code, operand.span, position, prefix + describeOperand(operand), prefix + displayType(target));
    }
    return abandon(binder, operand);
  });
  return invalid(binder, at, parts);
}
