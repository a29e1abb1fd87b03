import type { BoundExpression } from '../../bound/expressions';
import { displayType } from '../../symbols/display';
import { isSubtype } from '../../symbols/subtyping';
import { isValueType, nullableUnderlying, withoutNullable } from '../../symbols/type-facts';
import type { IsExpression } from '../../syntax/ast';
import { type Binder, report, resolveType, spanOf } from '../binder';
import { bindValue } from '../expressions/bind-expression';
import { mayPassTypeTest, typeTest } from '../expressions/type-operators';
import { assign, sequence, temporary } from '../nodes';
import { isFaulty } from '../operands';
import { bindPattern, namedType } from './patterns';
import { canMatch } from './shapes';

export function bindIs(binder: Binder, syntax: IsExpression): BoundExpression {
  const { pattern } = syntax;
  const span = spanOf(binder, syntax);
  const value = bindValue(binder, syntax.operand);

  // The oldest form of `is` only warns about a test whose answer is known.
  const bare = pattern.kind === 'typePattern' && !pattern.designation ? resolveType(binder, pattern.type) : undefined;
  const type = bare ?? (pattern.kind === 'constantPattern' ? namedType(binder, pattern.value) : undefined);
  if (type) {
    const isPlainValue = isValueType(value.type) && !nullableUnderlying(value.type);
    if (isFaulty(value) || type.kind === 'error') return typeTest(binder, value, type);
    if (!mayPassTypeTest(binder, value.type, type)) report(binder, 'CS0184', syntax, displayType(type));
    else if (isPlainValue && isSubtype(binder.core, value.type, withoutNullable(type)))
      report(binder, 'CS0183', syntax, displayType(type));
    return typeTest(binder, value, type);
  }

  const errors = binder.diagnostics.errorCount;
  const held = temporary(value.type, value.span);
  const { test, shape } = bindPattern(binder, pattern, { value: held, path: '' });
  const isSound = binder.diagnostics.errorCount === errors && !isFaulty(value);
  if (isSound && !canMatch(binder, shape)) report(binder, 'CS8518', syntax, displayType(value.type));
  return sequence([assign(held, value)], test, span);
}
