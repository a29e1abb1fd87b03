import type { BoundExpression } from '../../bound/expressions';
import type { RefKind } from '../../symbols/definitions';
import { displayType } from '../../symbols/display';
import { containsError, sameType } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { OperandExpression } from '../../syntax/ast';
import { type Binder, report, spanOf } from '../binder';
import { assign, conditional, intrinsic, sequence, temporary } from '../nodes';
import { checkVariable } from './assignability';
import { bindValue } from './bind-expression';

/** `ref x`, for a by-reference variable or result of the given type, or of `x`'s own. */
export function bindReference(
  binder: Binder,
  syntax: OperandExpression<'ref'>,
  type: TypeSymbol | undefined,
  refKind: RefKind,
): BoundExpression {
  const kind = refKind === 'in' ? 'in' : 'ref';
  const operand = checkVariable(binder, bindValue(binder, syntax.operand), kind);
  if (type && !sameType(type, operand.type) && !containsError(type) && !containsError(operand.type)) {
    report(binder, 'CS8173', syntax.operand, displayType(type));
  }
  return { kind: 'addressOf', operand, refKind: kind, type: type ?? operand.type, span: spanOf(binder, syntax) };
}

/** `condition ? ref a : ref b`, which is a variable. */
export function chooseVariable(
  binder: Binder,
  condition: BoundExpression,
  first: OperandExpression<'ref'>,
  second: OperandExpression<'ref'>,
): BoundExpression {
  const whenTrue = bindReference(binder, first, undefined, 'ref');
  const { type, span } = whenTrue;
  const chosen = temporary(type, span, 'ref');
  const rebind = (reference: BoundExpression): BoundExpression => ({ ...assign(chosen, reference), rebinds: true });
  const choice = conditional(condition, rebind(whenTrue), rebind(bindReference(binder, second, type, 'ref')));
  const reference = sequence([choice], { kind: 'addressOf', operand: chosen, refKind: 'ref', type, span });
  return { kind: 'dereference', call: intrinsic(binder.core, 'Same', [type], [reference], span), type, span };
}
