/** The type that an operand has when nothing around it asks for one. */
import type { BoundExpression } from '../../bound/expressions';
import type { CoreTypes } from '../../symbols/core-types';
import { sameParameters } from '../../symbols/dispatch';
import { containsError, sameType } from '../../symbols/type-facts';
import { instantiate, type NamedType, type TypeSymbol } from '../../symbols/types';
import { type Binder, invalid, refuse, report } from '../binder';
import type { UnboundLambda } from '../expressions/unbound-lambda';
import { isDeferred, type MethodGroup, type Operand } from '../operands';
import { implicitBetweenTypes } from './classify';
import { abandon, convert } from './convert';

interface Signature {
  readonly parameters: readonly { readonly type: TypeSymbol; readonly refKind: string }[];
  readonly returnType: TypeSymbol;
}

function signatureOf(binder: Binder, operand: UnboundLambda | MethodGroup): Signature | undefined {
  if (operand.kind === 'unboundLambda') {
    const types = operand.explicitTypes;
    const returnType = types && operand.inferReturnType(types);
    if (!types || !returnType) return undefined;
    return { returnType, parameters: types.map((type, index) => ({ type, refKind: operand.refKindAt(index) })) };
  }
  const methods = operand.candidates
    .map(({ method }) => method)
    .filter(({ definition }) => definition.typeParameters.length === operand.typeArguments.length)
    .filter(({ definition }) => operand.through !== (definition.isStatic ? 'value' : 'type'))
    .map((method) => method.withTypeArguments(operand.typeArguments));
  const [first] = methods;
  return first && binder.scope.canAccess(first.definition) && methods.every((other) => sameParameters(first, other))
    ? first
    : undefined;
}

/** The `Func` or `Action` that `var` would give a lambda or method group. */
export function naturalFunctionType(binder: Binder, operand: UnboundLambda | MethodGroup): NamedType | undefined {
  const signature = signatureOf(binder, operand);
  if (!signature || signature.parameters.some(({ refKind }) => refKind !== 'none')) return undefined;
  const isAction = signature.returnType.keyword === 'void';
  const types = [...signature.parameters.map(({ type }) => type), ...(isAction ? [] : [signature.returnType])];
  const definition = binder.core.find(
    `System.${isAction ? 'Action' : 'Func'}${types.length > 0 ? `\`${types.length}` : ''}`,
  );
  return definition && instantiate(definition, types);
}

function typeOrFunctionType(binder: Binder, operand: Operand): TypeSymbol | undefined {
  return operand.kind === 'unboundLambda' || operand.kind === 'methodGroup'
    ? naturalFunctionType(binder, operand)
    : operand.type;
}

/** The one type among these that all the others convert to. */
function bestType(core: CoreTypes, types: readonly TypeSymbol[]): TypeSymbol | undefined {
  if (types.some(containsError)) return core.error;
  const distinct = types.filter((type, index) => types.findIndex((other) => sameType(type, other)) === index);
  const best = distinct.filter((to) => distinct.every((from) => implicitBetweenTypes(core, from, to)));
  return best.length === 1 ? best[0] : undefined;
}

export function bestCommonType(binder: Binder, operands: readonly Operand[]): TypeSymbol | undefined {
  const known = operands.map(({ type }) => type).filter((type) => type !== undefined);
  if (known.length > 0) return bestType(binder.core, known);
  const functions = operands.map((operand) => typeOrFunctionType(binder, operand));
  return bestType(
    binder.core,
    functions.filter((type) => type !== undefined),
  );
}

/** Binds an operand with no target, reporting it if it needs one. A bare `null` becomes an `object`. */
export function toValue(binder: Binder, operand: Operand): BoundExpression {
  if (!isDeferred(operand)) return operand;
  switch (operand.kind) {
    case 'null':
    case 'throwOperand':
    case 'implicitVariable':
      return convert(binder, operand, binder.core.of('object'));
    case 'defaultLiteral':
      return report(binder, 'CS8716', operand.span);
    case 'targetTypedNew':
      return report(binder, 'CS8754', operand.span, 'new()');
    case 'collectionLiteral':
      report(binder, 'CS9176', operand.span);
      return abandon(binder, operand);
    case 'branches':
      operand.reportNoType();
      return abandon(binder, operand);
    case 'tupleLiteral':
      return operand.type ? convert(binder, operand, operand.type) : report(binder, 'CS8135_untyped', operand.span);
    case 'unboundLambda':
    case 'methodGroup':
      return functionValue(binder, operand);
  }
}

function functionValue(binder: Binder, operand: UnboundLambda | MethodGroup): BoundExpression {
  const type = naturalFunctionType(binder, operand);
  const hasDefaults =
    operand.kind === 'unboundLambda'
      ? operand.syntax.parameters?.some((parameter) => parameter.defaultValue ?? parameter.paramsKeyword)
      : operand.candidates.at(0)?.method.parameters.some((parameter) => parameter.defaultValue ?? parameter.isParams);
  if (type && !hasDefaults) return convert(binder, operand, type);
  if (signatureOf(binder, operand)) {
    return refuse(binder, operand.span, 'an inferred delegate type with ref, params or optional parameters');
  }
  report(binder, 'CS8917', operand.span);
  return invalid(binder, operand.span, [abandon(binder, operand)]);
}
