import type { BoundExpression } from '../../bound/expressions';
import type { DiagnosticCode } from '../../diagnostics/catalogue';
import { displayType } from '../../symbols/display';
import { isSubtype } from '../../symbols/subtyping';
import type { AwaitExpression, Node } from '../../syntax/ast';
import { type Binder, invalid, isAsync, report, spanOf, tentative } from '../binder';
import { abandon } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { temporary } from '../nodes';
import { describeOperand, isFaulty } from '../operands';
import { bindOperand } from './bind-expression';
import { callByName, tryCallByName } from './invocation';
import { findReadable } from './member-access';
import { lookUpMembers } from './member-lookup';

export function bindAwait(binder: Binder, syntax: AwaitExpression): BoundExpression {
  const operand = bindOperand(binder, syntax.operand);
  const errors = binder.diagnostics.errorCount;
  checkAwaitAllowed(binder, syntax);
  if (isFaulty(operand)) return abandon(binder, operand);
  if (
    operand.type ||
    operand.kind === 'branches' ||
    operand.kind === 'targetTypedNew' ||
    operand.kind === 'defaultLiteral' ||
    operand.kind === 'collectionLiteral'
  ) {
    const isMisplaced = binder.diagnostics.errorCount > errors;
    const value = awaitValue(binder, toValue(binder, operand), syntax);
    // It keeps its type, for `var`, but what it is converted to draws no second error.
    return isMisplaced ? { ...invalid(binder, syntax, [value]), type: value.type } : value;
  }
  report(binder, 'CS4001', syntax, describeOperand(operand));
  return abandon(binder, operand);
}

/** Reports an `await` that cannot stand here. */
export function checkAwaitAllowed(binder: Binder, at: Node): void {
  const { function: context, around } = binder;
  if (!isAsync(context)) {
    const { returnType } = context;
    if (context.kind === 'query') report(binder, 'CS1995', at);
    else if (context.kind === 'lambda') report(binder, 'CS4034', at, context.display());
    else if (!returnType || binder.instance === 'fieldInitializer' || binder.member.kind !== 'method')
      report(binder, 'CS1992', at);
    else if (returnType.keyword === 'void') report(binder, 'CS4033', at);
    else report(binder, 'CS4032', at, displayType(returnType));
  } else if (around.inLock) {
    report(binder, 'CS1996', at);
  } else if (around.inFilter) {
    report(binder, 'CS7094', at);
  }
}

/** Even optional parameters disqualify a `GetAwaiter`. */
function takesArguments(call: BoundExpression): boolean {
  return call.kind === 'call' && call.args.length > (call.method.definition.isExtension ? 1 : 0);
}

export function awaitValue(binder: Binder, value: BoundExpression, at: Node): BoundExpression {
  const fail = (code?: DiagnosticCode, ...args: string[]): BoundExpression => {
    if (code) report(binder, code, at, ...args);
    return invalid(binder, at, [value]);
  };
  if (value.type.kind === 'error') return fail();
  if (value.type.keyword === 'void') return fail('CS4008');
  const attempt = tentative(binder);
  const getAwaiter = callByName(attempt, value, 'GetAwaiter', [], at);
  if (attempt.diagnostics.reports.some(({ code }) => code.startsWith('CS1061'))) {
    const isDelegate = value.type.kind === 'named' && value.type.definition.kind === 'delegate';
    const isStream = tryCallByName(binder, value, 'GetAsyncEnumerator', []) !== undefined;
    return fail(
      isStream ? 'CS9353' : isDelegate ? 'CS1061_delegate' : 'CS1061_awaitable',
      displayType(value.type),
      'GetAwaiter',
    );
  }
  binder.diagnostics.merge(attempt.diagnostics);
  if (getAwaiter.type.kind === 'error') return fail();
  if (getAwaiter.type.keyword === 'void' || takesArguments(getAwaiter)) return fail('CS1986', displayType(value.type));

  const span = spanOf(binder, at);
  const awaiter = temporary(getAwaiter.type, span);
  const awaiterName = displayType(awaiter.type);
  const isCompleted = findReadable(binder, awaiter, 'IsCompleted');
  if (!isCompleted) return fail('CS0117', awaiterName, 'IsCompleted');
  if (isCompleted.type.keyword !== 'bool') return fail('CS4011', awaiterName, displayType(value.type));
  if (!isSubtype(binder.core, awaiter.type, binder.core.named('System.Runtime.CompilerServices.INotifyCompletion'))) {
    return fail('CS4027', awaiterName, 'INotifyCompletion');
  }
  const getResult = tryCallByName(binder, awaiter, 'GetResult', []);
  if (!getResult) return fail('CS0117', awaiterName, 'GetResult');
  return { kind: 'await', awaiter: awaiter.variable, getAwaiter, isCompleted, getResult, type: getResult.type, span };
}

export function isAwaitable(binder: Binder, value: BoundExpression): boolean {
  if (value.type.keyword !== undefined) return false;
  // Most types have no such method, and a call that fails would look through real .NET's names for nothing.
  const hasMethod =
    lookUpMembers(binder, value.type, 'GetAwaiter').found.length > 0 ||
    binder.scope.extensionMethods('GetAwaiter').length > 0;
  return hasMethod && awaitValue(tentative(binder), value, value.span).kind === 'await';
}
