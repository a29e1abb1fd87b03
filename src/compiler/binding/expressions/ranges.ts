/** `^i` and `a..b`, and what they mean for a collection of known length. */
import type { BoundExpression } from '../../bound/expressions';
import type { Node, OperandExpression, RangeExpression } from '../../syntax/ast';
import { type Binder, spanOf, tentative } from '../binder';
import {
  assign,
  boolLiteral,
  call,
  construct,
  hold,
  intLiteral,
  intOperation,
  libraryMethod,
  sequence,
  temporary,
} from '../nodes';
import { byValue } from '../overloads/arguments';
import { bindConverted } from './bind-expression';
import { callByName } from './invocation';
import { findReadable } from './member-access';

export function newIndex(binder: Binder, value: BoundExpression, fromEnd: boolean, at: Node): BoundExpression {
  const span = spanOf(binder, at);
  return construct(binder.core.named('System.Index'), [value, boolLiteral(binder.core, fromEnd, span)], span);
}

export function newRange(binder: Binder, from: BoundExpression, to: BoundExpression, at: Node): BoundExpression {
  return construct(binder.core.named('System.Range'), [from, to], spanOf(binder, at));
}

export function bindFromEnd(binder: Binder, syntax: OperandExpression<'fromEnd'>): BoundExpression {
  return newIndex(binder, bindConverted(binder, syntax.operand, binder.core.of('int')), true, syntax);
}

export function bindRange(binder: Binder, syntax: RangeExpression): BoundExpression {
  const zero = intLiteral(binder.core, 0, spanOf(binder, syntax));
  const [from, to] = [syntax.from, syntax.to].map((bound, position) =>
    bound
      ? bindConverted(binder, bound, binder.core.named('System.Index'))
      : newIndex(binder, zero, position === 1, syntax),
  );
  return newRange(binder, from, to, syntax);
}

export function lengthOf(binder: Binder, collection: BoundExpression): BoundExpression | undefined {
  return ['Length', 'Count']
    .map((name) => findReadable(binder, collection, name))
    .find((it) => it?.type.keyword === 'int');
}

export function offsetOf(index: BoundExpression, length: BoundExpression): BoundExpression {
  if (index.type.kind !== 'named') return index;
  return call(index, libraryMethod(index.type, 'GetOffset', 1), [length], index.span);
}

/** Calls `Slice`, or a string's `Substring`. `length` is read after `receiver` and `range` have been evaluated. */
export function slice(
  binder: Binder,
  receiver: BoundExpression,
  length: BoundExpression,
  range: BoundExpression,
  at: Node,
): BoundExpression | undefined {
  const effects: BoundExpression[] = [];
  const [bounds, count] = [hold(effects, range), hold(effects, length)];
  const [from, to] = ['Start', 'End'].map((name) => findReadable(binder, bounds, name));
  if (!from || !to) return undefined;
  const start = temporary(count.type, range.span);
  const args = [
    sequence(effects, assign(start, offsetOf(from, count))),
    intOperation(binder.core, offsetOf(to, count), '-', start),
  ];
  const attempt = tentative(binder);
  const result = callByName(
    attempt,
    receiver,
    receiver.type.keyword === 'string' ? 'Substring' : 'Slice',
    args.map(byValue),
    at,
  );
  return attempt.diagnostics.hasErrors ? undefined : result;
}
