/** Says why overload resolution failed, picking the one fault that Roslyn would. */

import type { BoundExpression } from '../../bound/expressions';
import type { Report } from '../../diagnostics/diagnostic-bag';
import { DiagnosticBag, isError } from '../../diagnostics/diagnostic-bag';
import { displayMethod, displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { delegateInvoke } from '../../symbols/type-facts';
import type { Node } from '../../syntax/ast';
import { type Binder, invalid, refuse, report, tentative } from '../binder';
import { abandon, convert, lacksAwait, refuseMissingConversion } from '../conversions/convert';
import { describeOperand, isFaulty } from '../operands';
import { type Failure, type Match, refKindFits } from './applicability';
import { type Argument, abandonCall } from './arguments';
import { inDeclarationOrder } from './declaration-order';
import { reportLambdaFaults } from './lambda-faults';
import { tryAbsentOverloads } from './missing-overloads';
import type { Unresolved } from './resolve';

const priority: readonly Failure['kind'][] = [
  'constraints',
  'arguments',
  'inference',
  'inadmissible',
  'missing',
  'duplicateName',
  'unknownName',
  'tooMany',
  'misplacedName',
  'arity',
];

/** `at` is the name of what was called. `cause` is the real fault, if that is known. The result stands for the call. */
export function reportUnresolved(binder: Binder, resolution: Unresolved, at: Node, cause?: Report): BoundExpression {
  const { args } = resolution.shape;
  if (args.some(({ operand }) => isFaulty(operand))) {
    if (cause) binder.diagnostics.add(cause);
    return abandonCall(binder, at, undefined, args);
  }
  const absent = tryAbsentOverloads(binder, resolution);
  if (typeof absent === 'string') refuse(binder, at, absent);
  else if (resolution.kind === 'ambiguous')
    report(binder, 'CS0121', at, ...resolution.matches.slice(0, 2).map(({ method }) => displayMethod(method)));
  else {
    const failures = inDeclarationOrder([...resolution.failures, ...absent]);
    const attempt = tentative(binder);
    const result = reportFirst(attempt, failures, args, at);
    const likely = cause ?? closestFault(binder, resolution.failures, args, at);
    const { reports } = attempt.diagnostics;
    const isMisleading = !reports.some(({ code, span }) => code === likely?.code && span.start === likely.span.start);
    const first = reports.find(isError);
    if (!first && likely) binder.diagnostics.add(likely);
    for (const entry of reports)
      binder.diagnostics.add(entry === first && isMisleading ? { ...entry, cause: likely } : entry);
    return result;
  }
  return abandonCall(binder, at, undefined, args);
}

function reportFirst(
  binder: Binder,
  failures: readonly Failure[],
  args: readonly Argument[],
  at: Node,
): BoundExpression {
  if (!reportLambdaFaults(binder, failures, args)) {
    const [failure] = failures.toSorted((a, b) => priority.indexOf(a.kind) - priority.indexOf(b.kind));
    if (failure?.kind === 'arguments') return reportArguments(binder, failure.match, args, at);
    if (failure) reportFailure(binder, failure, failures, args, at);
  }
  return abandonCall(binder, at, undefined, args);
}

/** The fault in the overload that the arguments come closest to, which is seldom the one that Roslyn picks. */
function closestFault(
  binder: Binder,
  failures: readonly Failure[],
  args: readonly Argument[],
  at: Node,
): Report | undefined {
  const cost = ({ conversions, targets }: Match): number =>
    args.reduce((sum, { operand, isReceiver }, index) => {
      if (conversions[index]) return sum;
      const invoke = delegateInvoke(targets[index]);
      const isNear = operand.kind === 'unboundLambda' && invoke && operand.takes(invoke.parameters.length);
      return sum + (isReceiver ? 100 : isNear ? 9 : 10);
    }, 0);
  const matches = failures.flatMap((failure) => (failure.kind === 'arguments' ? [failure.match] : []));
  const [closest] = matches.toSorted((a, b) => cost(a) - cost(b));
  const attempt = tentative(binder);
  if (closest) reportArguments(attempt, closest, args, at);
  return attempt.diagnostics.reports.find(isError);
}

function calledName({ definition, owner }: Method): string {
  if (definition.methodKind === 'constructor' || owner.definition.kind === 'delegate') return displayType(owner);
  return definition.associated ? 'this' : definition.name;
}

function reportFailure(
  binder: Binder,
  failure: Failure,
  all: readonly Failure[],
  args: readonly Argument[],
  at: Node,
): void {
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
      if (failure.kind === 'missing' && all.filter(({ kind }) => kind === 'missing').length === 1) {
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
    if (index > 0 && args[0].isReceiver && !match.conversions[0]) return abandon(binder, operand);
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
    } else if (operand.kind === 'unboundLambda' || operand.kind === 'collectionLiteral') {
      return convert(binder, operand, target);
    } else if (operand.kind === 'methodGroup' && delegateInvoke(target)) {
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
