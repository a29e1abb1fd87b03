/** `as`, `typeof` and `sizeof`. */
import type { BoundExpression } from '../../bound/expressions';
import type { Keyword } from '../../symbols/definitions';
import { displayType } from '../../symbols/display';
import { isSubtype } from '../../symbols/subtyping';
import { acceptsNull, containsError, enumUnderlying, withoutNullable } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { AsExpression, TypeOperatorExpression } from '../../syntax/ast';
import { type Binder, invalid, report, resolveType, spanOf } from '../binder';
import { applyConversion, asReference } from '../conversions/apply';
import { mayBeInstance } from '../conversions/standard';
import { conditional, intLiteral, intrinsic, withHeld } from '../nodes';
import { bindValue } from './bind-expression';

const sizes = new Map<Keyword | undefined, number>([
  ['sbyte', 1],
  ['byte', 1],
  ['bool', 1],
  ['short', 2],
  ['ushort', 2],
  ['char', 2],
  ['int', 4],
  ['uint', 4],
  ['float', 4],
  ['long', 8],
  ['ulong', 8],
  ['double', 8],
  ['decimal', 16],
]);

/** Whether a run-time test of one type for the other can succeed, as far as the compiler can tell. */
export function mayPassTypeTest(binder: Binder, from: TypeSymbol, to: TypeSymbol): boolean {
  const [source, target] = [withoutNullable(from), withoutNullable(to)];
  return (
    source.isOpen ||
    target.isOpen ||
    isSubtype(binder.core, source, target) ||
    mayBeInstance(binder.core, source, target)
  );
}

export function typeTest(binder: Binder, value: BoundExpression, tested: TypeSymbol): BoundExpression {
  const operand = asReference(binder, value);
  return { kind: 'typeTest', operand, tested: withoutNullable(tested), type: binder.core.of('bool'), span: value.span };
}

export function bindAs(binder: Binder, syntax: AsExpression): BoundExpression {
  const value = bindValue(binder, syntax.operand);
  const type = resolveType(binder, syntax.type);
  const span = spanOf(binder, syntax);
  if (containsError(type) || containsError(value.type)) return invalid(binder, syntax, [value]);
  if (!acceptsNull(type)) report(binder, type.kind === 'parameter' ? 'CS0413' : 'CS0077', syntax, displayType(type));
  else if (!mayPassTypeTest(binder, value.type, type))
    report(binder, 'CS0039', syntax, displayType(value.type), displayType(type));
  return withHeld(asReference(binder, value), (held) =>
    conditional(
      typeTest(binder, held, type),
      applyConversion(binder, held, { kind: 'cast' }, type),
      { kind: 'default', type, span },
      span,
    ),
  );
}

export function bindTypeOf(binder: Binder, syntax: TypeOperatorExpression<'typeof'>): BoundExpression {
  const type = binder.scope.resolveType(syntax.type, binder.diagnostics, true);

  return intrinsic(binder.core, 'TypeOf', [type], [], spanOf(binder, syntax));
}

export function bindSizeOf(binder: Binder, syntax: TypeOperatorExpression<'sizeof'>): BoundExpression {
  const type = resolveType(binder, syntax.type);
  const size = sizes.get((enumUnderlying(type) ?? type).keyword);
  if (size !== undefined) return intLiteral(binder.core, size, spanOf(binder, syntax));
  return type.kind === 'error' ? invalid(binder, syntax) : report(binder, 'CS0233', syntax, displayType(type));
}
