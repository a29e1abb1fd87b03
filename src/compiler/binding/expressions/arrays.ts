import type { BoundExpression } from '../../bound/expressions';
import type { Span } from '../../source';
import type { ArrayType, TypeSymbol } from '../../symbols/types';
import type { ArrayCreation, ArrayInitializer, Expression } from '../../syntax/ast';
import { type Binder, invalid, report, resolveType, spanOf } from '../binder';
import { converts } from '../conversions/classify';
import { abandon, convert } from '../conversions/convert';
import { bestCommonType } from '../conversions/natural-type';
import { intLiteral } from '../nodes';
import type { Operand } from '../operands';
import { bindConverted, bindOperand } from './bind-expression';

export function newArray(
  binder: Binder,
  element: TypeSymbol,
  items: readonly BoundExpression[],
  span: Span,
): BoundExpression {
  return {
    kind: 'newArray',
    type: element.arrayOf(),
    lengths: [intLiteral(binder.core, items.length, span)],
    items,
    span,
  };
}

/** An array's index or length. */
export function toArrayIndex(binder: Binder, operand: Operand): BoundExpression {
  const types = (['int', 'uint', 'long', 'ulong'] as const).map((keyword) => binder.core.of(keyword));
  return convert(binder, operand, types.find((type) => converts(binder, operand, type)) ?? types[0]);
}

/** A variable's or field's initializer, which for an array may be bare braces. */
export function bindInitializer(binder: Binder, syntax: Expression, type: TypeSymbol): BoundExpression {
  if (syntax.kind !== 'arrayInitializer') return bindConverted(binder, syntax, type);
  if (type.kind === 'array') return fillArray(binder, type, flatten(binder, syntax, type.rank), spanOf(binder, syntax));
  return type.kind === 'error' ? invalid(binder, syntax) : report(binder, 'CS0622', syntax);
}

export function bindArrayCreation(binder: Binder, syntax: ArrayCreation): BoundExpression {
  const array = createArray(binder, syntax);
  // Where memory lies makes no difference to a program that has no pointers.
  return syntax.isStackAlloc && array.type.kind === 'array'
    ? convert(binder, array, binder.core.named('System.Span`1', array.type.element))
    : array;
}

function createArray(binder: Binder, syntax: ArrayCreation): BoundExpression {
  const span = spanOf(binder, syntax);
  const declared = syntax.elementType && resolveType(binder, syntax.elementType);
  const lengths = syntax.sizes.map((size) => toArrayIndex(binder, bindOperand(binder, size)));
  for (const length of lengths) {
    if (length.kind === 'literal' && Number(length.value) < 0) report(binder, 'CS0248', length.span);
    else if (length.kind !== 'literal' && length.kind !== 'invalid' && syntax.initializer)
      report(binder, 'CS0150', length.span);
  }
  if (!syntax.initializer) {
    return {
      kind: 'newArray',
      type: (declared ?? binder.core.error).arrayOf(syntax.rank),
      lengths,
      items: undefined,
      span,
    };
  }
  const expected = lengths.map((length) => (length.kind === 'literal' ? Number(length.value) : undefined));
  const contents = flatten(binder, syntax.initializer, syntax.rank, expected);
  const element = declared ?? bestCommonType(binder, contents.items);
  if (element && element.keyword !== 'void') return fillArray(binder, element.arrayOf(syntax.rank), contents, span);
  report(binder, 'CS0826', syntax);
  return invalid(
    binder,
    syntax,
    contents.items.map((item) => abandon(binder, item)),
  );
}

interface Contents {
  readonly items: Operand[];
  readonly lengths: (number | undefined)[];
}

function flatten(
  binder: Binder,
  syntax: ArrayInitializer,
  rank: number,
  expected: readonly (number | undefined)[] = [],
): Contents {
  const contents: Contents = { items: [], lengths: [...expected] };
  const visit = (row: ArrayInitializer, depth: number): void => {
    const length = contents.lengths[depth] ?? row.elements.length;
    contents.lengths[depth] = length;
    if (length !== row.elements.length) report(binder, 'CS0847', row, String(length));
    for (const element of row.elements) {
      if (depth === rank - 1) contents.items.push(bindOperand(binder, element));
      else if (element.kind === 'arrayInitializer') visit(element, depth + 1);
      else report(binder, 'CS0846', element);
    }
  };
  visit(syntax, 0);
  return contents;
}

function fillArray(binder: Binder, type: ArrayType, contents: Contents, span: Span): BoundExpression {
  const lengths = Array.from({ length: type.rank }, (_, depth) =>
    intLiteral(binder.core, contents.lengths[depth] ?? 0, span),
  );
  return {
    kind: 'newArray',
    type,
    lengths,
    items: contents.items.map((item) => convert(binder, item, type.element)),
    span,
  };
}
