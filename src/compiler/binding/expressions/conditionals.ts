/** `?:`, `?.`, `??` and `throw` as an expression. */

import type { BoundExpression } from '../../bound/expressions';
import { displayType } from '../../symbols/display';
import { acceptsNull, isValueType, nullableUnderlying, withoutNullable } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type {
  BinaryExpression,
  ConditionalAccess,
  ConditionalExpression,
  Expression,
  OperandExpression,
} from '../../syntax/ast';
import { type Binder, invalid, report, spanOf } from '../binder';
import { converts, implicitBetweenTypes } from '../conversions/classify';
import { abandon, convert } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { assign, conditional, isNull, retype, temporary } from '../nodes';
import { type Branches, describeOperand, isFaulty, type Operand, retargetable } from '../operands';
import { bindCondition, bindConverted, bindOperand, bindOperandOrThrow, bindValue } from './bind-expression';
import { chooseVariable } from './references';

export function bindThrown(binder: Binder, syntax: Expression): BoundExpression {
  return bindConverted(binder, syntax, binder.core.named('System.Exception'));
}

export function bindThrowExpression(binder: Binder, syntax: OperandExpression<'throwExpression'>): Operand {
  const span = spanOf(binder, syntax);
  const exception = bindThrown(binder, syntax.operand);
  return { kind: 'throwOperand', span, adapt: (type) => ({ kind: 'throw', exception, type, span }) };
}

export function bindConditional(binder: Binder, syntax: ConditionalExpression): Operand {
  const span = spanOf(binder, syntax);
  const condition = bindCondition(binder, syntax.condition);
  if (syntax.whenTrue.kind === 'ref' && syntax.whenFalse.kind === 'ref')
    return chooseVariable(binder, condition, syntax.whenTrue, syntax.whenFalse);
  const arms = [syntax.whenTrue, syntax.whenFalse].map((arm) => bindOperandOrThrow(binder, arm));
  const build = ([whenTrue, whenFalse]: readonly BoundExpression[], type: TypeSymbol): BoundExpression => {
    if (condition.kind === 'literal' && whenTrue.kind === 'literal' && whenFalse.kind === 'literal') {
      return { ...(condition.value ? whenTrue : whenFalse), span };
    }
    return { kind: 'conditional', condition, whenTrue, whenFalse, type, span };
  };
  const reportNoType = (): void => void report(binder, 'CS0173', syntax, ...arms.map(describeOperand));
  const branches: Branches = { kind: 'branches', span, arms, build, reportNoType };
  const type = arms.some(isFaulty) ? binder.core.error : commonType(binder, arms);
  return type ? retargetable(convert(binder, branches, type), branches) : branches;
}

function commonType(binder: Binder, [first, second]: readonly Operand[]): TypeSymbol | undefined {
  const [a, b] = [first.type, second.type];
  const viable = [a && converts(binder, second, a) && a, b && converts(binder, first, b) && b].filter((type) => !!type);
  if (viable.length < 2) return viable[0];
  return implicitBetweenTypes(binder.core, viable[1], viable[0]) ? viable[0] : viable[1];
}

export function bindConditionalAccess(binder: Binder, syntax: ConditionalAccess): BoundExpression {
  const { core } = binder;
  const span = spanOf(binder, syntax);
  let target = bindValue(binder, syntax.target);
  if (isValueType(target.type) && !nullableUnderlying(target.type)) {
    report(binder, 'CS0023', syntax.operatorToken, '?', displayType(target.type));
    target = invalid(binder, syntax.target, [target]);
  }
  const held = temporary(target.type, target.span);
  const conditionalReceiver = nullableUnderlying(held.type) ? retype(held, withoutNullable(held.type)) : held;
  const access = bindValue({ ...binder, conditionalReceiver }, syntax.whenNotNull);
  const isPlainValue = isValueType(access.type) && !nullableUnderlying(access.type) && access.type.keyword !== 'void';
  const type = isPlainValue ? core.nullable(access.type) : access.type;
  const whenNotNull = isPlainValue ? retype(access, type) : access;
  return conditional(isNull(core, assign(held, target)), { kind: 'default', type, span }, whenNotNull, span);
}

export function bindCoalesce(binder: Binder, syntax: BinaryExpression): BoundExpression {
  const left = bindOperand(binder, syntax.left);
  const right = bindOperandOrThrow(binder, syntax.right);
  const giveUp = (): BoundExpression => invalid(binder, syntax, [abandon(binder, left), abandon(binder, right)]);
  if (isFaulty(left) || isFaulty(right)) return giveUp();
  if (left.kind === 'null' && right.type && acceptsNull(right.type)) return retype(toValue(binder, right), right.type);
  const type = left.type && coalescedType(binder, left.type, right);
  if (!type) {
    report(binder, 'CS0019', syntax, '??', describeOperand(left), describeOperand(right));
    return giveUp();
  }
  const span = spanOf(binder, syntax);
  const fallback = convert(binder, right, type);
  const value = toValue(binder, left);
  const held = temporary(value.type, value.span);
  const present = convert(binder, retype(held, withoutNullable(held.type)), type);
  return conditional(isNull(binder.core, assign(held, value)), fallback, present, span);
}

function coalescedType(binder: Binder, left: TypeSymbol, right: Operand): TypeSymbol | undefined {
  const plain = withoutNullable(left);
  if (plain === left && isValueType(left)) return undefined;
  const own = [plain, left].find((type) => converts(binder, right, type));
  return own ?? (right.type && implicitBetweenTypes(binder.core, plain, right.type) && right.type);
}
