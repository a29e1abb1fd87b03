import type { BoundExpression } from '../../bound/expressions';
import type { BoundStatement } from '../../bound/statements';
import { displayType } from '../../symbols/display';
import { sameType } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Expression, JumpStatement, Node, YieldReturnStatement } from '../../syntax/ast';
import { type Binder, type FunctionContext, type PendingReturn, report, spanOf } from '../binder';
import { converts } from '../conversions/classify';
import { abandon, convert } from '../conversions/convert';
import { bindConverted, bindOperand, bindOperandOrThrow } from '../expressions/bind-expression';
import { bindReference } from '../expressions/references';
import { asyncResult } from '../task-types';

/** What the `return` statements of a method or local function must give. */
export function resultType({ core }: Binder, { flavour, returnType = core.error }: FunctionContext): TypeSymbol {
  if (flavour.kind === 'plain') return returnType;
  return flavour.kind === 'async' ? (asyncResult(core, returnType) ?? core.error) : core.of('void');
}

/** `at` is the statement, or the expression after `=>`. */
export function bindReturn(binder: Binder, syntax: Expression | undefined, at: Node): BoundStatement {
  const context = binder.function;
  const span = spanOf(binder, at);
  if (binder.around.leavesFinally) report(binder, 'CS0157', at);
  if (!context.returnType) {
    const pending: PendingReturn = {
      operand: syntax && bindOperand(binder, syntax),
      statement: { kind: 'return', span, value: undefined },
    };
    context.pendingReturns.push(pending);
    return pending.statement;
  }
  const result = resultType(binder, context);
  const isIterator = context.flavour.kind === 'iterator' || context.flavour.kind === 'asyncIterator';
  if (isIterator) report(binder, 'CS1622', at);
  else if (!syntax && result.keyword !== 'void' && result.kind !== 'error')
    report(binder, 'CS0126', at, displayType(result));
  return {
    kind: 'return',
    span,
    value: syntax && bindResult(binder, syntax, isIterator ? binder.core.error : result, at),
  };
}

function bindResult(binder: Binder, syntax: Expression, result: TypeSymbol, at: Node): BoundExpression {
  const { returnsByRef, returnType, flavour, display } = binder.function;
  if (syntax.kind === 'ref') {
    return returnsByRef === 'none' ? report(binder, 'CS8149', at) : bindReference(binder, syntax, result, returnsByRef);
  }
  const operand = syntax === at ? bindOperandOrThrow(binder, syntax) : bindOperand(binder, syntax);
  const returnsOwnTask = flavour.kind === 'async' && operand.type && returnType && sameType(operand.type, returnType);
  if (returnsByRef !== 'none' && operand.kind !== 'throwOperand') report(binder, 'CS8150', at);
  else if (result.keyword === 'void')
    report(
      binder,
      returnType?.keyword === 'void' ? 'CS0127' : 'CS1997',
      at,
      display(),
      displayType(returnType ?? result),
    );
  else if (returnsOwnTask && !converts(binder, operand, result))
    report(binder, 'CS4016', syntax, displayType(result), displayType(returnType));
  else return convert(binder, operand, result);
  return abandon(binder, operand);
}

export function bindYield(binder: Binder, syntax: YieldReturnStatement | JumpStatement<'yieldBreak'>): BoundStatement {
  const span = spanOf(binder, syntax);
  const { flavour, returnType } = binder.function;
  const { leavesFinally, inCatch, inTryWithCatch } = binder.around;
  if (!returnType) report(binder, 'CS1621', syntax);
  else if (leavesFinally) report(binder, 'CS1625', syntax);
  else if (syntax.kind === 'yieldReturn' && (inCatch || inTryWithCatch))
    report(binder, inCatch ? 'CS1631' : 'CS1626', syntax);
  if (syntax.kind === 'yieldBreak') return { kind: 'return', span, value: undefined };
  return {
    kind: 'yield',
    span,
    value: bindConverted(binder, syntax.value, 'element' in flavour ? flavour.element : binder.core.error),
  };
}
