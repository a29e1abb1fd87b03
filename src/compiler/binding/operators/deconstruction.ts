/** `(a, b) = value`: the targets' parts are evaluated first, then the whole value, and only then is anything assigned. */

import type { BoundExpression } from '../../bound/expressions';
import type { Variable } from '../../bound/functions';
import { maxTupleLength } from '../../symbols/core-types';
import { displayType } from '../../symbols/display';
import { isValueType, tupleElements } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { AssignmentExpression, Designation, Expression, Node } from '../../syntax/ast';
import { type Binder, invalid, isVar, report, resolveType, spanOf, tentative } from '../binder';
import { abandon, convert } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { checkAssignable, isPlace } from '../expressions/assignability';
import { bindOperand } from '../expressions/bind-expression';
import { callByName } from '../expressions/invocation';
import { bindTarget, designate } from '../expressions/targets';
import { assign, construct, hold, sequence, temporary, tupleElement } from '../nodes';
import { isDeferred, isFaulty, type Operand } from '../operands';
import type { Argument } from '../overloads/arguments';

export type Target = Operand | { readonly kind: 'targets'; readonly at: Node; readonly elements: readonly Target[] };

export function designationTargets(binder: Binder, designation: Designation, origin: Variable['origin']): Target {
  if (designation.kind !== 'parenthesized') return designate(binder, designation, undefined, origin);
  return {
    kind: 'targets',
    at: designation,
    elements: designation.elements.map((it) => designationTargets(binder, it, origin)),
  };
}

/** Adds the evaluation of each target's receiver and indices to `effects`. */
export function bindTargets(
  binder: Binder,
  syntax: Expression,
  origin: Variable['origin'],
  effects: BoundExpression[],
): Target {
  if (syntax.kind === 'tuple') {
    return {
      kind: 'targets',
      at: syntax,
      elements: syntax.elements.map(({ value }) => bindTargets(binder, value, origin, effects)),
    };
  }
  if (syntax.kind === 'declaration') {
    const { designation, type } = syntax;
    if (designation.kind === 'parenthesized' || isVar(binder, type))
      return designationTargets(binder, designation, origin);
    return designate(binder, designation, resolveType(binder, type), origin);
  }
  const target = bindTarget(binder, syntax);
  if (target.kind === 'implicitVariable') return target;
  return isDeferred(target) ? report(binder, 'CS0131', syntax) : pin(checkAssignable(binder, target), effects);
}

function pin(place: BoundExpression, effects: BoundExpression[]): BoundExpression {
  const pinReceiver = (receiver: BoundExpression | undefined): BoundExpression | undefined =>
    receiver &&
    (isValueType(receiver.type)
      ? pin(receiver, effects)
      : receiver.kind === 'this'
        ? receiver
        : hold(effects, receiver));
  const holdAll = (values: readonly BoundExpression[]): BoundExpression[] =>
    values.map((value) => hold(effects, value));
  switch (place.kind) {
    case 'field':
      return { ...place, receiver: pinReceiver(place.receiver) };
    case 'property':
      return { ...place, receiver: pinReceiver(place.receiver), args: holdAll(place.args) };
    case 'element':
      return { ...place, array: hold(effects, place.array), indices: holdAll(place.indices) };
    default:
      return place;
  }
}

export function bindDeconstruction(binder: Binder, syntax: AssignmentExpression): BoundExpression {
  const effects: BoundExpression[] = [];
  const targets = bindTargets(binder, syntax.left, 'pattern', effects);
  if (targets.kind !== 'targets') report(binder, 'CS8185', syntax.left);
  return sequence(
    effects,
    deconstruct(binder, targets, bindOperand(binder, syntax.right), syntax),
    spanOf(binder, syntax),
  );
}

/** Gives the tuple of the assigned values. */
export function deconstruct(binder: Binder, targets: Target, value: Operand, at: Node): BoundExpression {
  const reads: BoundExpression[] = [];
  const writes: BoundExpression[] = [];
  const span = spanOf(binder, at);
  const visit = (target: Target, source: Operand, isWritten = true): BoundExpression => {
    if (target.kind !== 'targets') {
      const place =
        target.kind === 'implicitVariable'
          ? target.declare(
              inferredType(binder, target, isWritten || source.kind !== 'invalid' ? source.type : undefined),
            )
          : toValue(binder, target);
      const held = hold(reads, convert(binder, source, place.type));
      writes.push(isPlace(place) ? assign(place, held, span) : place);
      return held;
    }
    const parts = split(binder, source, target.elements.length, reads, at);
    const values = target.elements.map((element, index) =>
      visit(element, parts[index], source.kind === 'tupleLiteral'),
    );
    const types = values.map(({ type }) => type);
    const isTuple = values.length > 1 && values.length <= maxTupleLength && !values.some(isFaulty);
    return isTuple ? construct(binder.core.tuple(types), values, span) : values[0];
  };
  const result = visit(targets, value);
  return sequence([...reads, ...writes], result, span);
}

function inferredType(binder: Binder, target: Operand, known: TypeSymbol | undefined): TypeSymbol {
  if (known) return known;
  const { file, start, end } = target.span;
  return report(binder, 'CS8130', target.span, file.text.slice(start, end)).type;
}

/** The elements of a tuple, or the results of a `Deconstruct` method. Their evaluation is added to `effects`. */
export function split(
  binder: Binder,
  source: Operand,
  count: number,
  effects: BoundExpression[],
  at: Node,
): readonly Operand[] {
  const unknown = (): Operand[] => Array.from({ length: count }, () => invalid(binder, at));
  const length = source.kind === 'tupleLiteral' ? source.elements.length : tupleElements(source.type)?.length;
  if (length === count && source.kind === 'tupleLiteral') return source.elements;
  if (isFaulty(source) || isDeferred(source) || (length ?? count) !== count) {
    if (length !== undefined) report(binder, 'CS8132', at, String(length), String(count));
    else if (!isFaulty(source)) report(binder, 'CS8131', source.span);
    effects.push(abandon(binder, source));
    const known =
      length === undefined ? [] : source.kind === 'tupleLiteral' ? source.elements : unknown().slice(0, length);
    return unknown().map(
      (part, index) => known[index] ?? (length === undefined ? part : { kind: 'null', span: part.span }),
    );
  }
  const held = hold(effects, source);
  const { type } = held;
  if (length !== undefined && type.kind === 'named')
    return type.typeArguments.map((_, index) => tupleElement(held, type, index));

  const results: Operand[] = unknown();
  const args = results.map((_, index): Argument => {
    const declare = (partType: BoundExpression['type']): ReturnType<typeof temporary> => {
      const part = temporary(partType, source.span);
      results[index] = part;
      return part;
    };
    return { refKind: 'out', operand: { kind: 'implicitVariable', span: source.span, declare } };
  });
  const attempt = tentative(binder);
  effects.push(callByName(attempt, held, 'Deconstruct', args, source.span));
  binder.diagnostics.merge(attempt.diagnostics);
  const [call] = effects.slice(-1);
  if (call.type.keyword === 'void' || attempt.diagnostics.has('unsupported')) return results;
  report(binder, 'CS8129', source.span, displayType(type), String(count));
  return unknown();
}
