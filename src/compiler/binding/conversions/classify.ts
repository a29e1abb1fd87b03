/** Decides whether an operand converts to a type, and how. Nothing here reports or builds anything. */
import type { Literal } from '../../bound/expressions';
import { integerFormats } from '../../numerics/conversions';
import { Decimal } from '../../numerics/decimal';
import type { CoreTypes } from '../../symbols/core-types';
import { isSubtype } from '../../symbols/subtyping';
import {
  acceptsNull,
  delegateInvoke,
  enumUnderlying,
  integerKeyword,
  nullableUnderlying,
  numericKeyword,
  tupleElements,
  withoutNullable,
} from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Binder } from '../binder';
import { collectionFits } from '../expressions/collections';
import { lambdaFits } from '../expressions/lambdas';
import { methodGroupFits } from '../expressions/method-groups';
import { branchesOf, type DeferredOperand, isDeferred, type Operand } from '../operands';
import { naturalFunctionType } from './natural-type';
import { type Conversion, standardExplicit, standardImplicit, tupleConversion } from './standard';
import { type ConversionSource, userDefinedConversion } from './user-defined';

function typeSource(core: CoreTypes, type: TypeSymbol): ConversionSource {
  return { type, reaches: (other) => standardImplicit(core, type, other) !== undefined };
}

function operandSource(binder: Binder, operand: Operand): ConversionSource {
  return { type: operand.type, reaches: (other) => builtInImplicit(binder, operand, other) !== undefined };
}

function builtInBetweenTypes(core: CoreTypes, from: TypeSymbol, to: TypeSymbol): Conversion | undefined {
  const standard = standardImplicit(core, from, to);
  if (standard || (nullableUnderlying(from) && !nullableUnderlying(to))) return standard;
  return tupleConversion(from, to, (source, target) => implicitBetweenTypes(core, source, target));
}

export function implicitBetweenTypes(core: CoreTypes, from: TypeSymbol, to: TypeSymbol): Conversion | undefined {
  return builtInBetweenTypes(core, from, to) ?? userDefinedConversion(core, typeSource(core, from), to, false);
}

export function explicitBetweenTypes(core: CoreTypes, from: TypeSymbol, to: TypeSymbol): Conversion | undefined {
  return (
    implicitBetweenTypes(core, from, to) ??
    standardExplicit(core, from, to) ??
    tupleConversion(from, to, (source, target) => explicitBetweenTypes(core, source, target)) ??
    userDefinedConversion(core, typeSource(core, from), to, true)
  );
}

export function implicitConversion(binder: Binder, operand: Operand, to: TypeSymbol): Conversion | undefined {
  const builtIn = builtInImplicit(binder, operand, to);
  if (builtIn || (operand.type === undefined && operand.kind !== 'null')) return builtIn;
  const branches = isDeferred(operand) ? undefined : branchesOf(operand);
  return (
    userDefinedConversion(binder.core, operandSource(binder, operand), to, false) ??
    (branches && deferredConversion(binder, branches, to))
  );
}

export function explicitConversion(binder: Binder, operand: Operand, to: TypeSymbol): Conversion | undefined {
  const implicit = implicitConversion(binder, operand, to);
  if (!operand.type || (implicit && implicit.kind !== 'deferred')) return implicit;
  return explicitBetweenTypes(binder.core, operand.type, to) ?? implicit;
}

export function converts(binder: Binder, operand: Operand, to: TypeSymbol): boolean {
  return implicitConversion(binder, operand, to) !== undefined;
}

function builtInImplicit(binder: Binder, operand: Operand, to: TypeSymbol): Conversion | undefined {
  if (isDeferred(operand)) return deferredConversion(binder, operand, to);
  const conversion = builtInBetweenTypes(binder.core, operand.type, to);
  if (conversion || operand.kind !== 'literal' || !constantFits(operand, withoutNullable(to))) return conversion;
  return nullableUnderlying(to) ? { kind: 'nullable', inner: { kind: 'numeric' } } : { kind: 'numeric' };
}

/** An integer constant converts to any integer type that holds it, and zero to any enum. */
function constantFits({ type, value }: Literal, to: TypeSymbol): boolean {
  const source = numericKeyword(type);
  if (!source || source === 'char') return false;
  if (enumUnderlying(to)) return value instanceof Decimal ? value.isZero() : Number(value) === 0;
  const target = integerKeyword(to);
  if (!target || target === 'char' || !(source === 'int' || (source === 'long' && target === 'ulong'))) return false;
  const { min, max } = integerFormats[target];
  return (typeof value === 'number' || typeof value === 'bigint') && value >= min && value <= max;
}

function deferredConversion(binder: Binder, operand: DeferredOperand, to: TypeSymbol): Conversion | undefined {
  if (to.kind === 'error') return { kind: 'deferred' };
  if (to.keyword === 'void') return undefined;
  const when = (fits: boolean): Conversion | undefined => (fits ? { kind: 'deferred' } : undefined);
  switch (operand.kind) {
    case 'null':
      return when(acceptsNull(to));
    case 'defaultLiteral':
    case 'targetTypedNew':
    case 'throwOperand':
    case 'implicitVariable':
      return when(true);
    case 'branches':
      return when(operand.arms.every((arm) => converts(binder, arm, to)));
    case 'collectionLiteral':
      return when(collectionFits(binder, operand, withoutNullable(to)));
    case 'tupleLiteral': {
      const targets = tupleElements(withoutNullable(to));
      if (targets?.length !== operand.elements.length) {
        return operand.type && standardImplicit(binder.core, operand.type, to);
      }
      return when(operand.elements.every((element, index) => converts(binder, element, targets[index])));
    }
    case 'unboundLambda':
    case 'methodGroup': {
      const invoke = delegateInvoke(to);
      if (invoke) {
        return when(
          operand.kind === 'methodGroup'
            ? methodGroupFits(binder, operand, invoke)
            : lambdaFits(binder, operand, invoke),
        );
      }
      if (!isSubtype(binder.core, binder.core.named('System.MulticastDelegate'), to)) return undefined;
      return naturalFunctionType(binder, operand) && { kind: 'functionType' };
    }
  }
}
