/** Builds the bound form of a conversion that is known to exist. */
import type { BoundExpression, Literal } from '../../bound/expressions';
import { ArithmeticFault } from '../../numerics/arithmetic-fault';
import { numericConversion } from '../../numerics/conversions';
import type { Span } from '../../source';
import { displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import {
  enumUnderlying,
  isReferenceType,
  nullableUnderlying,
  numericKeyword,
  sameType,
  withoutNullable,
} from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import { type Binder, invalid, report } from '../binder';
import { call, conditional, construct, intrinsic, isNull, literal, retype, tupleElement, withHeld } from '../nodes';
import { explicitConversion } from './classify';
import type { Conversion } from './standard';

export function applyConversion(
  binder: Binder,
  value: BoundExpression,
  conversion: Conversion,
  type: TypeSymbol,
  span: Span = value.span,
): BoundExpression {
  switch (conversion.kind) {
    case 'identity':
    case 'reference':
    case 'deferred':
    case 'functionType':
      if (value.type === type) return value;
      if (value.kind !== 'literal' || (value.value !== null && conversion.kind !== 'identity')) {
        return retype(value, type, span);
      }
      return type.kind === 'error' ? invalid(binder, span) : literal(value.value, type, span);
    case 'numeric':
      return convertNumber(binder, value, type, span);
    case 'box':
      return { kind: 'convert', conversion: 'box', operand: value, type, span };
    case 'cast':
      return { kind: 'convert', conversion: 'cast', operand: asReference(binder, value), type, span };
    case 'nullable':
      return convertNullable(binder, value, conversion.inner, type, span);
    case 'tuple':
      return convertTuple(binder, value, conversion.elements, type, span);
    case 'userDefined':
      if (!conversion.isLifted) return callOperator(binder, value, conversion.method, type, span);
      return unlessNull(binder, value, type, (held) => callOperator(binder, held, conversion.method, type, span));
  }
}

/** The value as an `object`, boxed if need be. */
export function asReference(binder: Binder, value: BoundExpression): BoundExpression {
  if (value.type.kind !== 'parameter' && isReferenceType(value.type)) return value;
  return { kind: 'convert', conversion: 'box', operand: value, type: binder.core.of('object'), span: value.span };
}

/** Casts between types that are known to allow it. */
export function coerce(binder: Binder, value: BoundExpression, type: TypeSymbol): BoundExpression {
  const conversion = explicitConversion(binder, value, type);
  return conversion ? applyConversion(binder, value, conversion, type) : invalid(binder, value.span, [value]);
}

function convertNumber(binder: Binder, value: BoundExpression, type: TypeSymbol, span: Span): BoundExpression {
  if (value.kind === 'literal') return foldNumber(binder, value, type, span);
  if (sameType(enumUnderlying(value.type) ?? value.type, enumUnderlying(type) ?? type))
    return retype(value, type, span);
  return { kind: 'convert', conversion: 'numeric', operand: value, type, span, checked: binder.isChecked };
}

function foldNumber(binder: Binder, constant: Literal, type: TypeSymbol, span: Span): BoundExpression {
  const from = numericKeyword(enumUnderlying(constant.type) ?? constant.type);
  const to = numericKeyword(enumUnderlying(type) ?? type);
  if (!from || !to) return invalid(binder, span);
  try {
    return literal(numericConversion(from, to, binder.isChecked !== false)(constant.value), type, span);
  } catch (fault) {
    if (!(fault instanceof ArithmeticFault)) throw fault;
    const code = from === 'decimal' || to === 'decimal' ? 'CS0031' : 'CS0221';
    return report(binder, code, span, String(constant.value), displayType(type));
  }
}

/** Gives null for a `T?` without a value, and otherwise what `build` makes of its `T`. */
function unlessNull(
  binder: Binder,
  value: BoundExpression,
  type: TypeSymbol,
  build: (value: BoundExpression) => BoundExpression,
): BoundExpression {
  return withHeld(value, (held) =>
    conditional(
      isNull(binder.core, held),
      { kind: 'default', type, span: value.span },
      build(retype(held, withoutNullable(value.type))),
    ),
  );
}

function convertNullable(
  binder: Binder,
  value: BoundExpression,
  inner: Conversion,
  type: TypeSymbol,
  span: Span,
): BoundExpression {
  const source = nullableUnderlying(value.type);
  const target = nullableUnderlying(type);
  if (!target) {
    const unwrapped = intrinsic(binder.core, 'Unwrap', [source ?? value.type], [value], span);
    return applyConversion(binder, unwrapped, inner, type, span);
  }
  const wrap = (plain: BoundExpression): BoundExpression =>
    retype(applyConversion(binder, plain, inner, target, span), type, span);
  return source ? unlessNull(binder, value, type, wrap) : wrap(value);
}

function convertTuple(
  binder: Binder,
  value: BoundExpression,
  elements: readonly Conversion[],
  type: TypeSymbol,
  span: Span,
): BoundExpression {
  const source = value.type;
  if (source.kind !== 'named' || type.kind !== 'named') return invalid(binder, span, [value]);
  return withHeld(value, (held) => {
    const items = elements.map((conversion, index) =>
      applyConversion(binder, tupleElement(held, source, index), conversion, type.typeArguments[index]),
    );
    return construct(type, items, span);
  });
}

function callOperator(
  binder: Binder,
  value: BoundExpression,
  method: Method,
  type: TypeSymbol,
  span: Span,
): BoundExpression {
  const [{ type: parameterType, refKind }] = method.parameters;
  const operand = coerce(binder, value, parameterType);
  const argument: BoundExpression =
    refKind === 'none' ? operand : { kind: 'addressOf', operand, refKind, type: parameterType, span };
  return coerce(binder, call(undefined, method, [argument], span), type);
}
