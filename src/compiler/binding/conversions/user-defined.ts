import type { CoreTypes } from '../../symbols/core-types';
import type { Method } from '../../symbols/method';
import { effectiveClass } from '../../symbols/subtyping';
import {
  acceptsNull,
  baseChain,
  isValueType,
  kindOf,
  methodsNamed,
  nullableUnderlying,
  sameType,
  withoutNullable,
} from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import { type Conversion, standardImplicit } from './standard';

export interface ConversionSource {
  readonly type: TypeSymbol | undefined;
  /** Whether a standard implicit conversion leads from the expression to this type. */
  reaches(type: TypeSymbol): boolean;
}

interface Operator {
  readonly method: Method;
  readonly from: TypeSymbol;
  readonly to: TypeSymbol;
  readonly isLifted: boolean;
}

/** The most specific `implicit` operator, or with `allowExplicit` the most specific of either kind. */
export function userDefinedConversion(
  core: CoreTypes,
  source: ConversionSource,
  target: TypeSymbol,
  allowExplicit: boolean,
): Conversion | undefined {
  if (kindOf(source.type) === 'interface' || kindOf(target) === 'interface') return undefined;
  const fits = (from: TypeSymbol, to: TypeSymbol): boolean => standardImplicit(core, from, to) !== undefined;
  const names = allowExplicit ? ['op_Implicit', 'op_Explicit'] : ['op_Implicit'];
  const operators = declaredOperators(core, [source.type, target], names)
    .map((method) => liftIfNeeded(core, method, source, target))
    .filter(
      ({ from, to }) =>
        (source.reaches(from) || (allowExplicit && source.type !== undefined && fits(from, source.type))) &&
        (fits(to, target) || (allowExplicit && fits(withoutNullable(target), to))),
    );
  if (operators.length === 0) return undefined;

  const narrowest = (types: TypeSymbol[]): TypeSymbol | undefined => types.find((a) => types.every((b) => fits(a, b)));
  const widest = (types: TypeSymbol[]): TypeSymbol | undefined => types.find((a) => types.every((b) => fits(b, a)));
  const inputs = operators.map(({ from }) => from);
  const outputs = operators.map(({ to }) => to);
  const reached = inputs.filter((type) => source.reaches(type));
  const fitting = outputs.filter((type) => fits(type, target));
  // A constant reaches several integer types of which none is the narrowest, so its own type comes first.
  const exact = inputs.find((type) => source.type && sameType(type, source.type));
  const input = exact ?? (reached.length > 0 ? narrowest(reached) : widest(inputs));
  const output = fitting.length > 0 ? widest(fitting) : narrowest(outputs);
  const best = operators.find(({ from, to }) => input && output && sameType(from, input) && sameType(to, output));
  return best && { kind: 'userDefined', method: best.method, isLifted: best.isLifted };
}

function declaredOperators(core: CoreTypes, types: readonly (TypeSymbol | undefined)[], names: string[]): Method[] {
  const owners = types
    .filter((type) => type !== undefined)
    .map(withoutNullable)
    .filter((type) => type.keyword === undefined || type.keyword === 'string')
    .flatMap((type) => baseChain(effectiveClass(core, type)));
  return [...new Set(owners)].flatMap((owner) => names.flatMap((name) => methodsNamed(owner, name)));
}

function liftIfNeeded(core: CoreTypes, method: Method, source: ConversionSource, target: TypeSymbol): Operator {
  const from = method.parameters[0]?.type ?? core.of('void');
  const to = method.returnType;
  const isPlainValue = (type: TypeSymbol): boolean => isValueType(type) && !nullableUnderlying(type);
  const isLifted = nullableUnderlying(source.type) !== undefined && isPlainValue(from) && acceptsNull(target);
  if (!isLifted) return { method, from, to, isLifted };
  return { method, from: core.nullable(from), to: isPlainValue(to) ? core.nullable(to) : to, isLifted };
}
