/** Converts an operand to a type, or reports why it cannot be. */

import type { BoundExpression } from '../../bound/expressions';
import { Decimal } from '../../numerics/decimal';
import type { Span } from '../../source';
import type { ConstantValue } from '../../symbols/constant';
import { isMissingFromLibrary } from '../../symbols/constraints';
import { displayType } from '../../symbols/display';
import {
  acceptsNull,
  asLibraryType,
  containsError,
  enumUnderlying,
  integerKeyword,
  isReferenceType,
  numericKeyword,
  tupleElements,
  withoutNullable,
} from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import { type Binder, invalid, refuse, report } from '../binder';
import { convertCollection } from '../expressions/collections';
import { convertLambda } from '../expressions/lambdas';
import { convertMethodGroup } from '../expressions/method-groups';
import { construct, literal, retype } from '../nodes';
import {
  boundParts,
  branchesOf,
  type DeferredOperand,
  describeOperand,
  isDeferred,
  isFaulty,
  type Operand,
  type TupleLiteral,
} from '../operands';
import { isTask, taskResult } from '../task-types';
import { applyConversion } from './apply';
import { explicitBetweenTypes, explicitConversion, implicitBetweenTypes, implicitConversion } from './classify';
import { toValue } from './natural-type';
import type { Conversion } from './standard';

export function convert(binder: Binder, operand: Operand, type: TypeSymbol): BoundExpression {
  if (containsError(type)) return abandon(binder, operand);
  if (isDeferred(operand)) return convertDeferred(binder, operand, type, convert);
  const conversion = implicitConversion(binder, operand, type);
  if (conversion?.kind === 'reference' && asLibraryType(operand.type, 'System.Threading.Lock'))
    report(binder, 'CS9216', operand.span);
  return conversion
    ? applyToValue(binder, operand, conversion, type, operand.span)
    : reportNoConversion(binder, operand, type);
}

export function cast(binder: Binder, operand: Operand, type: TypeSymbol, span: Span = operand.span): BoundExpression {
  if (containsError(type) || isFaulty(operand)) return abandon(binder, operand);
  if (isDeferred(operand))
    return convertDeferred(binder, operand.kind === 'null' ? { ...operand, span } : operand, type, cast);
  const conversion = explicitConversion(binder, operand, type);
  if (conversion) return applyToValue(binder, operand, conversion, type, span);
  if (!refuseMissingConversion(binder, operand, type)) {
    report(binder, 'CS0030', span, displayType(operand.type), displayType(type));
  }
  return invalid(binder, span, [operand]);
}

function applyToValue(
  binder: Binder,
  value: BoundExpression,
  conversion: Conversion,
  type: TypeSymbol,
  span: Span,
): BoundExpression {
  const branches = conversion.kind === 'deferred' ? branchesOf(value) : undefined;
  return branches ? convert(binder, branches, type) : applyConversion(binder, value, conversion, type, span);
}

/** Gives up on an operand whose surroundings are faulty, keeping what flow analysis should still see. */
export function abandon(binder: Binder, operand: Operand): BoundExpression {
  const parts = (operands: readonly Operand[]): BoundExpression[] => operands.map((part) => abandon(binder, part));
  switch (operand.kind) {
    case 'unboundLambda':
      return invalid(binder, operand.span, [convertLambda(binder, operand, binder.core.error)]);
    case 'implicitVariable':
      return invalid(binder, operand.span, [operand.declare(binder.core.error)]);
    case 'branches':
      return invalid(binder, operand.span, [operand.build(parts(operand.arms), binder.core.error)]);
    case 'collectionLiteral':
      return invalid(binder, operand.span, parts(operand.elements.map((element) => element.operand)));
    default:
      return invalid(binder, operand.span, boundParts([operand]));
  }
}

type Converter = (binder: Binder, operand: Operand, type: TypeSymbol) => BoundExpression;

function convertDeferred(binder: Binder, operand: DeferredOperand, type: TypeSymbol, next: Converter): BoundExpression {
  const { span } = operand;
  const toType = (value: BoundExpression): BoundExpression => (value.type === type ? value : retype(value, type));
  switch (operand.kind) {
    case 'null': {
      if (acceptsNull(type)) return nullOf(type, span);
      const conversion = implicitConversion(binder, operand, type);
      if (conversion?.kind !== 'userDefined') {
        return report(binder, type.kind === 'parameter' ? 'CS0403' : 'CS0037', span, displayType(type));
      }
      return applyConversion(binder, nullOf(conversion.method.parameters[0].type, span), conversion, type);
    }
    case 'defaultLiteral':
      return defaultValue(type, span);
    case 'throwOperand':
      return operand.adapt(type);
    case 'targetTypedNew':
      return toType(operand.adapt(withoutNullable(type)));
    case 'implicitVariable':
      return operand.declare(type);
    case 'branches':
      return operand.build(
        operand.arms.map((arm) => convert(binder, arm, type)),
        type,
      );
    case 'collectionLiteral':
      return toType(convertCollection(binder, operand, withoutNullable(type)));
    case 'tupleLiteral':
      return toType(convertTupleLiteral(binder, operand, type, next));
    case 'unboundLambda':
    case 'methodGroup':
      if (implicitConversion(binder, operand, type)?.kind === 'functionType') {
        if (operand.kind === 'methodGroup' && type.keyword === 'object' && next === convert) {
          report(binder, 'CS8974', span, operand.name.text, 'object');
        }
        return toType(toValue(binder, operand));
      }
      return operand.kind === 'methodGroup'
        ? convertMethodGroup(binder, operand, type)
        : convertLambda(binder, operand, type);
  }
}

function convertTupleLiteral(binder: Binder, tuple: TupleLiteral, type: TypeSymbol, next: Converter): BoundExpression {
  const target = withoutNullable(type);
  if (target.kind === 'named' && tupleElements(target)?.length === tuple.elements.length) {
    const items = tuple.elements.map((element, index) => next(binder, element, target.typeArguments[index]));
    return construct(target, items, tuple.span);
  }
  if (tuple.type) return next(binder, convert(binder, tuple, tuple.type), type);
  return report(binder, 'CS8135', tuple.span, String(tuple.elements.length), displayType(type));
}

/** A constant only for a reference type: C# has no constants of `T?`. */
function nullOf(type: TypeSymbol, span: Span): BoundExpression {
  return isReferenceType(type) ? literal(null, type, span) : { kind: 'default', type, span };
}

export function defaultValue(type: TypeSymbol, span: Span): BoundExpression {
  const zero = zeroOf(enumUnderlying(type) ?? type);
  return zero === undefined ? nullOf(type, span) : literal(zero, type, span);
}

function zeroOf(type: TypeSymbol): ConstantValue | undefined {
  if (type.keyword === 'bool') return false;
  const keyword = numericKeyword(type);
  if (keyword === 'decimal') return Decimal.fromInteger(0n);
  return keyword && (keyword === 'long' || keyword === 'ulong' ? 0n : 0);
}

/** Refuses a conversion that only fails because our library's type lacks an interface that the real one has. */
export function refuseMissingConversion(binder: Binder, operand: Operand, type: TypeSymbol): boolean {
  if (!operand.type || type.kind !== 'named') return false;
  if (!isMissingFromLibrary(binder.core, operand.type, type.definition.fullName)) return false;
  refuse(binder, operand.span, `using '${describeOperand(operand)}' as '${displayType(type)}'`);
  return true;
}

/** Whether `await` in front of the value would make it fit. */
export function lacksAwait(binder: Binder, operand: Operand, type: TypeSymbol): boolean {
  const result = taskResult(operand.type);
  return result !== undefined && implicitBetweenTypes(binder.core, result, type) !== undefined;
}

function reportNoConversion(binder: Binder, value: BoundExpression, type: TypeSymbol): BoundExpression {
  const { span } = value;
  const names = [displayType(value.type), displayType(type)];
  const target = withoutNullable(type).keyword;
  if (isFaulty(value) || value.kind === 'invalid' || refuseMissingConversion(binder, value, type))
    return invalid(binder, span, [value]);
  if (value.kind === 'literal' && value.type.keyword === 'int' && integerKeyword(type) && target !== 'char') {
    report(binder, 'CS0031', span, String(value.value), names[1]);
  } else if (isRealLiteral(value) && (target === 'float' || target === 'decimal')) {
    report(binder, 'CS0664', span, target === 'float' ? 'F' : 'M', names[1]);
  } else if (explicitBetweenTypes(binder.core, value.type, type)) {
    report(binder, 'CS0266', span, ...names);
  } else if (lacksAwait(binder, value, type)) {
    report(binder, 'CS0029_await', span, ...names);
  } else {
    report(binder, isTask(type) && !isTask(value.type) ? 'CS0029_async' : 'CS0029', span, ...names);
  }
  return invalid(binder, span, [value]);
}

function isRealLiteral({ kind, type, span }: BoundExpression): boolean {
  return (
    kind === 'literal' &&
    type.keyword === 'double' &&
    /^[\d._]+(e[+-]?\d+)?d?$/i.test(span.file.text.slice(span.start, span.end))
  );
}
