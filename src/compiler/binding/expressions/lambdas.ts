/** Converts a lambda to a delegate type. */

import type { BoundExpression } from '../../bound/expressions';
import type { Block, BoundStatement } from '../../bound/statements';
import { checkAsyncParameter } from '../../declarations/checks/signatures';
import { displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { isSubtype } from '../../symbols/subtyping';
import { containsError, delegateInvoke, sameType } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import { type Binder, report, spanOf } from '../binder';
import { converts } from '../conversions/classify';
import { abandon, convert } from '../conversions/convert';
import { closeScope } from '../locals';
import type { Operand } from '../operands';
import { isStatementExpression, toStatement } from '../statements/expression-statements';
import { asyncResult, isTask } from '../task-types';
import type { LambdaBody, UnboundLambda } from './unbound-lambda';

/** What the lambda's `return` statements must give; undefined if an async one cannot be this delegate. */
function resultType(binder: Binder, lambda: UnboundLambda, invoke: Method): TypeSymbol | undefined {
  return lambda.syntax.isAsync ? asyncResult(binder.core, invoke.returnType) : invoke.returnType;
}

function mismatchedParameter(lambda: UnboundLambda, invoke: Method): number {
  if (!lambda.syntax.parameters) return invoke.parameters.findIndex(({ refKind }) => refKind === 'out');
  return invoke.parameters.findIndex(({ type, refKind }, index) => {
    const written = lambda.explicitTypes?.[index] ?? type;
    return (
      refKind !== lambda.refKindAt(index) || !(sameType(written, type) || containsError(written) || containsError(type))
    );
  });
}

/** Whether the type is a delegate whose parameters suit the lambda, whatever its body does. */
export function takesParametersOf(lambda: UnboundLambda, type: TypeSymbol): boolean {
  const invoke = delegateInvoke(type);
  return invoke !== undefined && lambda.takes(invoke.parameters.length) && mismatchedParameter(lambda, invoke) < 0;
}

function bodyFor(lambda: UnboundLambda, invoke: Method): LambdaBody {
  return lambda.bind(invoke.parameters.map(({ type }) => type));
}

export function lambdaFits(binder: Binder, lambda: UnboundLambda, invoke: Method): boolean {
  const { explicitReturnType, syntax } = lambda;
  const result = resultType(binder, lambda, invoke);
  if (!result || !lambda.takes(invoke.parameters.length) || mismatchedParameter(lambda, invoke) >= 0) return false;
  if (explicitReturnType && !sameType(explicitReturnType, invoke.returnType)) return false;
  const body = bodyFor(lambda, invoke);
  if (body.binder.diagnostics.hasErrors) return false;
  if (result.keyword === 'void') {
    return syntax.body.kind === 'block' ? body.returned.length === 0 : isStatementExpression(syntax.body);
  }
  return !body.canEnd && !body.hasBareReturn && body.returned.every((value) => converts(body.binder, value, result));
}

/** Reports whatever keeps the lambda from being of this type. With the error type, reports only its body's faults. */
export function convertLambda(binder: Binder, lambda: UnboundLambda, type: TypeSymbol): BoundExpression {
  const invoke = delegateInvoke(type);
  const result = invoke && checkSignature(binder, lambda, invoke, type);
  if (!invoke && type.kind !== 'error') {
    const wantsDelegate = isSubtype(binder.core, binder.core.named('System.MulticastDelegate'), type);
    const code = wantsDelegate ? 'CS8917' : isTask(type) ? 'CS1660_task' : 'CS1660';
    report(binder, code, lambda.syntax.arrow, lambda.description, displayType(type));
  }
  const { error } = binder.core;
  const body =
    invoke && result
      ? bodyFor(lambda, invoke)
      : (lambda.bestAttempt ?? lambda.bind(lambda.syntax.parameters?.map(() => error) ?? []));
  binder.diagnostics.merge(body.binder.diagnostics);
  binder.program.observer?.keptLambda(body.binder);
  const inner: Binder = { ...body.binder, diagnostics: binder.diagnostics };
  const { name, flavour } = inner.function;
  const span = { ...lambda.span, start: lambda.syntax.arrow.start, end: lambda.syntax.arrow.end };
  return {
    kind: 'lambda',
    type: result ? type : error,
    span: lambda.span,
    function: {
      name,
      span,
      definition: undefined,
      parameters: body.parameters,
      returnType: invoke?.returnType ?? error,
      flavour,
      body: finishBody(inner, lambda, body, result ?? error, type),
    },
  };
}

/** Gives the type that `return` must give, or undefined after reporting a mismatch. */
function checkSignature(
  binder: Binder,
  lambda: UnboundLambda,
  invoke: Method,
  type: TypeSymbol,
): TypeSymbol | undefined {
  const { syntax, description, explicitReturnType } = lambda;
  const name = displayType(type);
  if (!lambda.takes(invoke.parameters.length)) {
    report(binder, 'CS1593', syntax.arrow, name, String(syntax.parameters?.length));
    return undefined;
  }
  const index = mismatchedParameter(lambda, invoke);
  if (index >= 0) {
    const expected = invoke.parameters[index];
    const written = lambda.explicitTypes?.[index];
    const at = syntax.parameters?.[index].name ?? syntax.arrow;
    if (written) report(binder, 'CS1661', syntax.arrow, description, name);
    if (written && !sameType(written, expected.type)) {
      report(binder, 'CS1678', at, String(index + 1), displayType(written), displayType(expected.type));
    } else if (expected.refKind === 'none') report(binder, 'CS1677', at, String(index + 1), lambda.refKindAt(index));
    else report(binder, 'CS1676', at, String(index + 1), expected.refKind);
    return undefined;
  }
  if (explicitReturnType && !sameType(explicitReturnType, invoke.returnType) && !containsError(explicitReturnType)) {
    report(binder, 'CS8934', syntax.arrow, description, name);
    return undefined;
  }
  const result = resultType(binder, lambda, invoke);
  if (result && syntax.isAsync) checkAsyncParameters(binder, lambda, invoke);
  if (result) return result;
  if (explicitReturnType) {
    report(binder, 'CS1983', syntax.arrow);
    return undefined;
  }
  const { canEnd, returned } = bodyFor(lambda, invoke);
  if (canEnd && returned.length === 0) report(binder, 'CS1643', syntax.arrow, `${description} of type '${name}'`);
  else report(binder, 'CS4010', syntax.arrow, description, name);
  return undefined;
}

function checkAsyncParameters(binder: Binder, { syntax }: UnboundLambda, invoke: Method): void {
  for (const [index, parameter] of invoke.parameters.entries()) {
    const span = spanOf(binder, syntax.parameters?.[index].name ?? syntax.arrow);
    checkAsyncParameter({ ...parameter, span }, binder.diagnostics);
  }
}

function finishBody(
  binder: Binder,
  lambda: UnboundLambda,
  body: LambdaBody,
  result: TypeSymbol,
  type: TypeSymbol,
): Block {
  const { syntax } = lambda;
  const { content } = body;
  const isVoid = result.keyword === 'void';
  const convertResult = (operand: Operand): BoundExpression => {
    const errors = binder.diagnostics.errorCount;
    const fits = converts(binder, operand, result);
    const value = convert(binder, operand, result);
    if (!fits && binder.diagnostics.errorCount > errors) {
      if (syntax.isAsync) report(binder, 'CS4010', operand.span, lambda.description, displayType(type));
      else report(binder, 'CS1662', operand.span, lambda.description);
    }
    return value;
  };

  if (content.kind === 'expression' && syntax.body.kind !== 'block') {
    const { span } = content.operand;
    const statement: BoundStatement = isVoid
      ? toStatement(binder, content.operand, syntax.body)
      : { kind: 'return', span, value: convertResult(content.operand) };
    return closeScope(binder, syntax.body, [{ kind: 'mark', span, warnsIfUnreachable: false }, statement]);
  }

  for (const { operand, statement } of binder.function.pendingReturns) {
    const keyword = { start: statement.span.start, end: statement.span.start + 'return'.length };
    if (operand && isVoid) {
      report(binder, syntax.isAsync && isTask(delegateInvoke(type)?.returnType) ? 'CS8031' : 'CS8030', keyword);
      statement.value = abandon(binder, operand);
    } else if (operand) {
      statement.value = convertResult(operand);
    } else if (!isVoid && result.kind !== 'error') {
      report(binder, 'CS0126', keyword, displayType(result));
    }
  }
  if (body.canEnd && !isVoid && result.kind !== 'error') {
    report(binder, 'CS1643', syntax.arrow, `${lambda.description} of type '${displayType(type)}'`);
  }
  return content.kind === 'block' ? content.block : closeScope(binder, syntax.body, []);
}
