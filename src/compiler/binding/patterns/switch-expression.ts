import type { BoundExpression } from '../../bound/expressions';
import type { TypeSymbol } from '../../symbols/types';
import type { SwitchExpression } from '../../syntax/ast';
import { type Binder, nested, report, spanOf } from '../binder';
import { asReference } from '../conversions/apply';
import { converts } from '../conversions/classify';
import { convert } from '../conversions/convert';
import { bestCommonType } from '../conversions/natural-type';
import { bindOperandOrThrow, bindValue } from '../expressions/bind-expression';
import { assign, intrinsic, sequence, temporary } from '../nodes';
import { type Branches, type Operand, retargetable } from '../operands';
import { Cases } from './cases';

export function bindSwitchExpression(binder: Binder, syntax: SwitchExpression): Operand {
  const span = spanOf(binder, syntax);
  const value = bindValue(binder, syntax.operand);
  const input = temporary(value.type, value.span);
  const cases = new Cases(input);
  const arms = syntax.arms.map((arm) => {
    const inner = nested(binder);
    const { test, isUnreachable } = cases.bind(inner, arm.pattern, arm.guard);
    if (isUnreachable) report(binder, 'CS8510', arm.pattern);
    const result = bindOperandOrThrow(inner, arm.value);
    // An expression has no block of its own, so the enclosing one makes the arm's variables.
    binder.locals.variables.push(...inner.locals.variables);
    return { test, result };
  });
  const gap = cases.gap(binder);
  if (gap !== 'none') report(binder, gap === 'some' ? 'CS8509' : 'CS8524', syntax.keyword);

  const build = (results: readonly BoundExpression[], type: TypeSymbol): BoundExpression => {
    const exception = intrinsic(binder.core, 'NoMatch', [], [asReference(binder, input)], span);
    const chain = results.reduceRight(
      (whenFalse: BoundExpression, whenTrue, index) => ({
        kind: 'conditional',
        condition: arms[index].test,
        whenTrue,
        whenFalse,
        type,
        span,
      }),
      { kind: 'throw', exception, type, span },
    );
    return sequence([assign(input, value)], chain, span);
  };
  const results = arms.map(({ result }) => result);
  const reportNoType = (): void => void report(binder, 'CS8506', syntax.keyword);
  const branches: Branches = { kind: 'branches', span, arms: results, build, reportNoType };
  const type = bestCommonType(binder, results);
  return type && converts(binder, branches, type) ? retargetable(convert(binder, branches, type), branches) : branches;
}
