import type { BoundExpression } from '../../bound/expressions';
import type { Span } from '../../source';
import type { InterpolatedString, Interpolation } from '../../syntax/ast';
import { maxSourceLength } from '../../syntax/limits';
import { type Binder, report, spanOf } from '../binder';
import { abandon, convert } from '../conversions/convert';
import { naturalFunctionType, toValue } from '../conversions/natural-type';
import { intLiteral, intrinsic, literal } from '../nodes';
import { bindConverted, bindOperand } from './bind-expression';

/** Joins two strings, reading null as empty. Constants stay constant. */
export function concatenate(
  binder: Binder,
  left: BoundExpression,
  right: BoundExpression,
  span: Span,
): BoundExpression {
  const { type } = left;
  if (left.kind !== 'literal' || right.kind !== 'literal')
    return { kind: 'binary', operator: '+', operands: 'string', left, right, type, span };
  const text = `${left.value ?? ''}${right.value ?? ''}`;
  if (text.length <= maxSourceLength) return literal(text, type, span);
  binder.diagnostics.limit(span, `a constant has more than ${maxSourceLength} characters`);
  return literal('', type, span);
}

/** What `+` and an interpolation make of a value. */
export function toText(binder: Binder, value: BoundExpression): BoundExpression {
  if (value.type.keyword === 'string') return value;
  if (value.kind === 'literal' && value.value === null) return literal(null, binder.core.of('string'), value.span);
  return intrinsic(binder.core, 'Text', [value.type], [value], value.span);
}

export function bindInterpolatedString(binder: Binder, syntax: InterpolatedString): BoundExpression {
  const span = spanOf(binder, syntax);
  const string = binder.core.of('string');
  const parts = syntax.parts.map((part) =>
    typeof part === 'string' ? literal(part, string, span) : bindHole(binder, part),
  );
  const start = parts[0]?.kind === 'literal' ? [] : [literal('', string, span)];
  return [...start, ...parts].reduce((text, part) => concatenate(binder, text, part, span));
}

function bindHole(binder: Binder, hole: Interpolation): BoundExpression {
  const { core } = binder;
  const span = spanOf(binder, hole);
  const operand = bindOperand(binder, hole.value);
  if (operand.kind === 'methodGroup' && !naturalFunctionType(binder, operand)) {
    report(binder, 'CS1503', operand.span, '1', 'method group', 'object');
    return toText(binder, abandon(binder, operand));
  }
  // Branches with no common type, as in `ok ? 1 : "none"`, are objects here.
  const bound = operand.kind === 'branches' ? convert(binder, operand, core.of('object')) : toValue(binder, operand);
  const value = bound.type.keyword === 'void' ? convert(binder, bound, core.of('object')) : bound;
  if (!hole.alignment && hole.format === undefined && (value.type.keyword || value.type.kind === 'error'))
    return toText(binder, value);
  const alignment = hole.alignment ? bindConverted(binder, hole.alignment, core.of('int')) : intLiteral(core, 0, span);
  if (alignment.kind !== 'literal' && alignment.kind !== 'invalid') report(binder, 'CS0150', alignment.span);
  return intrinsic(
    core,
    'Format',
    [value.type],
    [value, alignment, literal(hole.format ?? null, core.of('string'), span)],
    span,
  );
}
