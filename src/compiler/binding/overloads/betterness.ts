/** Which of two applicable overloads is better. Each comparison is positive when its first operand wins. */
import { delegateInvoke, isSpan, sameType, tupleElements, withoutNullable } from '../../symbols/type-facts';
import { instantiate, type TypeSymbol } from '../../symbols/types';
import type { Binder } from '../binder';
import { implicitBetweenTypes } from '../conversions/classify';
import { collectionElementType } from '../expressions/collections';
import type { Operand } from '../operands';
import { taskResult } from '../task-types';
import { type Match, suppliedParameters, targetTypes } from './applicability';
import type { Argument } from './arguments';

const signedWidths = ['sbyte', 'short', 'int', 'long'];
const unsignedWidths = ['byte', 'ushort', 'uint', 'ulong'];

function prefer(first: boolean, second: boolean): number {
  return Number(first) - Number(second);
}

/** The side that wins at least one comparison and loses none. */
export function unanimous(results: readonly number[]): number {
  return prefer(
    results.some((result) => result > 0),
    results.some((result) => result < 0),
  );
}

/** The item that beats every other. */
export function bestOf<Item>(items: readonly Item[], compare: (a: Item, b: Item) => number): Item | undefined {
  if (items.length <= 1) return items[0];
  const champion = items.reduce((best, item) => (compare(item, best) > 0 ? item : best));
  return items.every((item) => item === champion || compare(champion, item) > 0) ? champion : undefined;
}

export function compareMatches(binder: Binder, args: readonly Argument[], a: Match, b: Match): number {
  const results = args.map(({ operand }, index) => {
    const viaNaturalType = prefer(
      b.conversions[index]?.kind === 'functionType',
      a.conversions[index]?.kind === 'functionType',
    );
    return viaNaturalType || compareConversions(binder, operand, a.targets[index], b.targets[index]);
  });
  if (results.some((result) => result !== 0)) return unanimous(results);

  const omits = ({ method, mapping, isExpanded }: Match): boolean =>
    suppliedParameters(method).some(({ isParams }, index) => !mapping.includes(index) && !(isExpanded && isParams));
  const byForm = prefer(!a.isExpanded, !b.isExpanded);
  const byDefaults = prefer(!omits(a), !omits(b));
  const sameTargets = a.targets.every(
    (type, index) => sameType(type, b.targets[index]) || args[index].operand.kind === 'implicitVariable',
  );
  if (byDefaults !== 0) return byForm || byDefaults;
  if (!sameTargets) return 0;
  const byValue = ({ method }: Match): boolean => method.parameters.every(({ refKind }) => refKind !== 'in');
  return (
    prefer(a.method.typeArguments.length === 0, b.method.typeArguments.length === 0) ||
    byForm ||
    (a.isExpanded ? Math.sign(a.method.parameters.length - b.method.parameters.length) : 0) ||
    compareSpecificity(declaredTargets(binder, a), declaredTargets(binder, b)) ||
    prefer(byValue(a), byValue(b)) ||
    (a.isExpanded ? compareCollections(binder, lastType(a), lastType(b)) : 0)
  );
}

function lastType({ method }: Match): TypeSymbol {
  const parameters = suppliedParameters(method);
  return parameters[parameters.length - 1].type;
}

function declaredTargets(binder: Binder, { method: { definition }, mapping, isExpanded }: Match): TypeSymbol[] {
  return targetTypes(binder, instantiate(definition.owner).method(definition), mapping, isExpanded);
}

function compareSpecificity(first: readonly TypeSymbol[], second: readonly TypeSymbol[]): number {
  return unanimous(
    first.map((a, index) => {
      const b = second[index];
      if (a.kind === 'array' && b.kind === 'array') return compareSpecificity([a.element], [b.element]);
      if (a.kind === 'named' && b.kind === 'named' && a.definition === b.definition) {
        return compareSpecificity(a.typeArguments, b.typeArguments);
      }
      return prefer(a.kind !== 'parameter', b.kind !== 'parameter');
    }),
  );
}

export function compareConversions(binder: Binder, operand: Operand, a: TypeSymbol, b: TypeSymbol): number {
  if (sameType(a, b) || operand.kind === 'implicitVariable') return 0;
  if (operand.kind === 'collectionLiteral') {
    const [first, second] = [a, b].map((type) => collectionElementType(binder, withoutNullable(type)));
    if (!first || !second || sameType(first, second)) return compareCollections(binder, a, b);
    return unanimous(
      operand.elements.map(({ operand: item, spreads }) =>
        compareConversions(binder, spreads ? { kind: 'default', type: spreads, span: item.span } : item, first, second),
      ),
    );
  }
  // Since C# 14, an array or a string would rather become a span than anything else (collections/span-members).
  const isSpanSource = operand.type?.kind === 'array' || operand.type?.keyword === 'string';
  return (
    prefer(matchesExactly(operand, a), matchesExactly(operand, b)) ||
    (isSpanSource ? compareCollections : compareTargets)(binder, a, b)
  );
}

/** .NET gives most of these methods a span overload, which always wins; an array behaves most like it. */
function compareCollections(binder: Binder, a: TypeSymbol, b: TypeSymbol): number {
  return prefer(isSpan(a), isSpan(b)) || compareTargets(binder, a, b);
}

function matchesExactly(operand: Operand, type: TypeSymbol): boolean {
  if (operand.type && sameType(operand.type, type)) return true;
  if (operand.kind === 'tupleLiteral') {
    const elements = tupleElements(type);
    return (
      elements?.length === operand.elements.length && operand.elements.every((it, i) => matchesExactly(it, elements[i]))
    );
  }
  const invoke = delegateInvoke(type);
  if (operand.kind !== 'unboundLambda' || !invoke || invoke.returnType.keyword === 'void') return false;
  const parameterTypes = invoke.parameters.map((parameter) => parameter.type);
  const inferred = operand.inferReturnType(parameterTypes);
  if (inferred && sameType(inferred, invoke.returnType)) return true;
  const result = operand.syntax.isAsync ? taskResult(invoke.returnType) : invoke.returnType;
  const { returned } = operand.bind(parameterTypes);
  return result !== undefined && returned.length > 0 && returned.every((value) => matchesExactly(value, result));
}

function compareTargets(binder: Binder, a: TypeSymbol, b: TypeSymbol): number {
  if (sameType(a, b)) return 0;
  const [forward, backward] = [implicitBetweenTypes(binder.core, a, b), implicitBetweenTypes(binder.core, b, a)];
  if (forward || backward) return prefer(forward !== undefined, backward !== undefined);
  const [resultA, resultB] = [taskResult(a), taskResult(b)];
  if (resultA && resultB) return compareTargets(binder, resultA, resultB);
  const [returnA, returnB] = [delegateInvoke(a)?.returnType, delegateInvoke(b)?.returnType];
  if (returnA && returnB) {
    return prefer(returnA.keyword !== 'void', returnB.keyword !== 'void') || compareTargets(binder, returnA, returnB);
  }
  const beats = (signed: TypeSymbol, unsigned: TypeSymbol): boolean =>
    signedWidths.includes(withoutNullable(signed).keyword ?? '') &&
    unsignedWidths.includes(withoutNullable(unsigned).keyword ?? '');
  return prefer(beats(a, b), beats(b, a));
}
