/** Collection expressions: `[a, b, ..rest]`. */
import type { BoundExpression } from '../../bound/expressions';
import type { Block } from '../../bound/statements';
import { hasDefaultConstructor } from '../../symbols/constraints';
import { displayType } from '../../symbols/display';
import { interfacesOf, isSubtype } from '../../symbols/subtyping';
import { asLibraryType, isSpan, kindOf, methodsNamed } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { CollectionExpression } from '../../syntax/ast';
import { type Binder, invalid, refuse, report, spanOf, tentative } from '../binder';
import { converts, implicitBetweenTypes } from '../conversions/classify';
import { abandon, convert } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { assign, call, construct, intrinsic, sequence, temporary, use } from '../nodes';
import type { CollectionElement, CollectionLiteral, Operand } from '../operands';
import { byValue } from '../overloads/arguments';
import { planEnumeration } from '../statements/enumeration';
import { newArray } from './arrays';
import { bindOperand, bindValue } from './bind-expression';
import { create } from './creation';
import { callByName } from './invocation';

const generic = 'System.Collections.Generic';
const readOnlyInterfaces = ['IEnumerable', 'IReadOnlyCollection', 'IReadOnlyList'].map(
  (name) => `${generic}.${name}\`1`,
);
const mutableInterfaces = ['ICollection', 'IList'].map((name) => `${generic}.${name}\`1`);

function isOneOf(type: TypeSymbol, fullNames: readonly string[]): boolean {
  return fullNames.some((fullName) => asLibraryType(type, fullName));
}

/** An immutable collection is made from an array, by the static class of the same name. */
function builderOf(type: TypeSymbol): string | undefined {
  const isImmutable =
    type.kind === 'named' &&
    type.definition.role === 'library' &&
    type.definition.namespace === 'System.Collections.Immutable';
  return isImmutable && type.typeArguments.length === 1 ? type.definition.fullName.replace('`1', '') : undefined;
}

export function bindCollection(binder: Binder, syntax: CollectionExpression): Operand {
  const elements = syntax.elements.map(({ isSpread, value }): CollectionElement => {
    if (!isSpread) return { operand: bindOperand(binder, value), spreads: undefined };
    const operand = bindValue(binder, value);
    const spreads = planEnumeration(tentative(binder), operand, false)?.current.type;
    if (!spreads && operand.type.kind !== 'error')
      report(binder, 'CS9212', value, displayType(operand.type), 'GetEnumerator');
    return { operand, spreads: spreads ?? binder.core.error };
  });
  return { kind: 'collectionLiteral', span: spanOf(binder, syntax), elements };
}

/** The element type of a type that a collection expression, or a `params` parameter, can build. */
export function collectionElementType(binder: Binder, type: TypeSymbol): TypeSymbol | undefined {
  if (type.kind === 'array') return type.rank === 1 ? type.element : undefined;
  if (type.kind === 'named' && (isSpan(type) || isOneOf(type, [...readOnlyInterfaces, ...mutableInterfaces])))
    return type.typeArguments[0];
  if (type.keyword || type.kind === 'error' || kindOf(type) === 'interface') return undefined;
  const enumerable = interfacesOf(binder.core, type).find((candidate) =>
    asLibraryType(candidate, readOnlyInterfaces[0]),
  );
  if (enumerable) return enumerable.typeArguments[0];
  return isSubtype(binder.core, type, binder.core.named('System.Collections.IEnumerable'))
    ? binder.core.of('object')
    : undefined;
}

export function collectionFits(binder: Binder, { elements }: CollectionLiteral, type: TypeSymbol): boolean {
  const element = collectionElementType(binder, type);
  if (!element || (kindOf(type) === 'class' && !hasDefaultConstructor(type) && !builderOf(type))) return false;
  return elements.every(({ operand, spreads }) =>
    spreads ? implicitBetweenTypes(binder.core, spreads, element) : converts(binder, operand, element),
  );
}

export function convertCollection(binder: Binder, collection: CollectionLiteral, type: TypeSymbol): BoundExpression {
  const { core } = binder;
  const { span } = collection;
  const element = collectionElementType(binder, type);
  if (!element) {
    if (type.kind !== 'error') report(binder, 'CS9174', span, displayType(type));
    return abandon(binder, collection);
  }
  if (type.kind === 'array') return toArray(binder, collection, element);
  if (isSpan(type)) return convert(binder, toArray(binder, collection, element), type);
  if (isOneOf(type, readOnlyInterfaces)) {
    const items = toArray(binder, collection, element);
    if (collection.elements.length === 0) return convert(binder, items, type);
    const wrapper = core.named('System.Collections.ObjectModel.ReadOnlyCollection`1', element);
    return convert(binder, construct(wrapper, [items], span), type);
  }
  const builder = builderOf(type);
  if (builder) {
    const [create] = methodsNamed(core.named(builder), 'Create');
    return call(undefined, create.withTypeArguments([element]), [toArray(binder, collection, element)], span);
  }
  const concrete = isOneOf(type, mutableInterfaces) ? core.named(`${generic}.List\`1`, element) : type;
  return convert(binder, addAll(binder, collection, concrete, element), type);
}

function toArray(binder: Binder, collection: CollectionLiteral, element: TypeSymbol): BoundExpression {
  const { elements, span } = collection;
  if (elements.some(({ spreads }) => spreads)) {
    const list = addAll(binder, collection, binder.core.named(`${generic}.List\`1`, element), element);
    return callByName(binder, list, 'ToArray', [], span);
  }
  const items = elements.map(({ operand }) => convert(binder, operand, element));
  return newArray(binder, element, items, span);
}

function addAll(
  binder: Binder,
  { elements, span }: CollectionLiteral,
  type: TypeSymbol,
  element: TypeSymbol,
): BoundExpression {
  const instance = temporary(type, span);
  const additions = elements.map(({ operand, spreads }) =>
    spreads
      ? spread(binder, instance, toValue(binder, operand), spreads, element)
      : callByName(binder, instance, 'Add', [byValue(convert(binder, operand, element))], operand.span),
  );
  return sequence([assign(instance, create(binder, type, [], span, span)), ...additions], instance);
}

/** A loop is not an expression, so the library runs it and calls back with each item. */
function spread(
  binder: Binder,
  instance: BoundExpression,
  source: BoundExpression,
  item: TypeSymbol,
  element: TypeSymbol,
): BoundExpression {
  const { core } = binder;
  const { span } = source;
  if (item.kind === 'error') return invalid(binder, span, [source]);
  const items = isSpan(source.type) ? callByName(binder, source, 'ToArray', [], span) : source;
  const sequenceType = core.named(readOnlyInterfaces[0], item);
  if (!converts(binder, items, sequenceType)) return refuse(binder, span, `spreading a '${displayType(source.type)}'`);
  const [target, next] = [instance.type, item].map((type) =>
    use({ name: '', span, type, refKind: 'none', origin: 'parameter' }, span),
  );
  const add = callByName(binder, target, 'Add', [byValue(convert(binder, next, element))], span);
  const body: Block = {
    kind: 'block',
    span,
    variables: [],
    functions: [],
    statements: [{ kind: 'expression', span, expression: add }],
  };
  const callback: BoundExpression = {
    kind: 'lambda',
    type: core.named('System.Action`2', instance.type, item),
    span,
    function: {
      name: binder.function.name,
      span,
      definition: undefined,
      parameters: [target.variable, next.variable],
      returnType: core.of('void'),
      flavour: { kind: 'plain' },
      body,
    },
  };
  return intrinsic(
    core,
    'Spread',
    [instance.type, item],
    [instance, convert(binder, items, sequenceType), callback],
    span,
  );
}
