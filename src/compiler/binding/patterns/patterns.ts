/** A pattern becomes a boolean expression over its input, which assigns the pattern's variables as it succeeds. */

import type { BoundExpression, ComparisonOperator } from '../../bound/expressions';
import { displayType } from '../../symbols/display';
import { isSubtype } from '../../symbols/subtyping';
import {
  containsError,
  enumUnderlying,
  isSpan,
  isValueType,
  nullableUnderlying,
  numericKeyword,
  sameType,
  withoutNullable,
} from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Designation, Expression, Node, Pattern } from '../../syntax/ast';
import { type Binder, invalid, report, resolveType, spanOf, tentative } from '../binder';
import { applyConversion, coerce } from '../conversions/apply';
import { convert } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { bindMeaning, bindOperand } from '../expressions/bind-expression';
import { callByName } from '../expressions/invocation';
import { designate } from '../expressions/targets';
import { mayPassTypeTest, typeTest } from '../expressions/type-operators';
import { allOf, assign, boolLiteral, isNull, logical, not, retype, sequence } from '../nodes';
import { isFaulty } from '../operands';
import { operate } from '../operators/binary';
import { deconstruct, designationTargets } from '../operators/deconstruction';
import { anything, negated, type Shape } from './shapes';
import { matchList, matchRecursive } from './structural';

/** A value under test. It can be evaluated any number of times. */
export interface Subject {
  readonly value: BoundExpression;
  /** Which part of the whole input it is. */
  readonly path: string;
}

export interface Matcher {
  readonly test: BoundExpression;
  readonly shape: Shape;
  /** The subject, with the type that it is known to have once the test has passed. */
  readonly narrowed: BoundExpression;
}

export function bindPattern(binder: Binder, pattern: Pattern, subject: Subject): Matcher {
  switch (pattern.kind) {
    case 'discardPattern':
      return always(binder, subject.value, []);
    case 'error':
      return failed(binder, pattern);
    case 'varPattern':
      return capture(binder, always(binder, subject.value, []), pattern.designation);
    case 'typePattern':
      return capture(
        binder,
        matchType(binder, subject, resolveType(binder, pattern.type), pattern.type),
        pattern.designation,
      );
    case 'constantPattern': {
      const type = namedType(binder, pattern.value);
      return type ? matchType(binder, subject, type, pattern) : matchConstant(binder, subject, '==', pattern.value);
    }
    case 'relationalPattern':
      return matchConstant(binder, subject, pattern.operator, pattern.value);
    case 'notPattern': {
      const { test, shape } = bindPattern(binder, pattern.pattern, subject);
      return { test: not(test), shape: negated(shape), narrowed: subject.value };
    }
    case 'binaryPattern': {
      const left = bindPattern(binder, pattern.left, subject);
      if (pattern.operator === 'and')
        return all(binder, [left, bindPattern(binder, pattern.right, { ...subject, value: left.narrowed })]);
      const right = bindPattern(binder, pattern.right, subject);
      const narrowed = sameType(left.narrowed.type, right.narrowed.type) ? left.narrowed : subject.value;
      return {
        test: logical('||', left.test, right.test),
        shape: { kind: 'any', shapes: [left.shape, right.shape] },
        narrowed,
      };
    }
    case 'recursivePattern':
      return capture(binder, matchRecursive(binder, pattern, subject), pattern.designation);
    case 'listPattern':
      return capture(binder, matchList(binder, pattern, subject), pattern.designation);
    case 'slicePattern':
      report(binder, 'CS8980', pattern);
      return failed(binder, pattern);
  }
}

/** Succeeds, after evaluating `effects`. */
export function always(binder: Binder, narrowed: BoundExpression, effects: readonly BoundExpression[]): Matcher {
  return { test: sequence(effects, boolLiteral(binder.core, true, narrowed.span)), shape: anything, narrowed };
}

export function failed(binder: Binder, at: Node): Matcher {
  const value = invalid(binder, at);
  return { test: { ...value, type: binder.core.of('bool') }, shape: anything, narrowed: value };
}

/** Succeeds if each does in turn. The last one narrows, unless `narrowed` is given. */
export function all(
  binder: Binder,
  matchers: readonly Matcher[],
  narrowed = matchers[matchers.length - 1].narrowed,
): Matcher {
  const tests = matchers.map(({ test }) => test).filter((test) => test.kind !== 'literal' || !test.value);
  return {
    test: allOf(binder.core, tests, narrowed.span),
    shape: { kind: 'all', shapes: matchers.map(({ shape }) => shape) },
    narrowed,
  };
}

function capture(binder: Binder, matcher: Matcher, designation: Designation | undefined): Matcher {
  const { narrowed } = matcher;
  if (!designation || designation.kind === 'discard') return matcher;
  if (designation.kind === 'parenthesized') {
    const present = matchPresent(binder, { value: narrowed, path: '' });
    const parts = deconstruct(
      binder,
      designationTargets(binder, designation, 'pattern'),
      present.narrowed,
      designation,
    );
    return all(binder, [matcher, { ...present, shape: anything }, always(binder, narrowed, [parts])]);
  }
  const variable = designate(binder, designation, narrowed.type);
  return all(binder, [
    matcher,
    always(binder, narrowed, variable.kind === 'variable' ? [assign(variable, narrowed)] : []),
  ]);
}

/** The type that the syntax names, if it is not a constant. */
export function namedType(binder: Binder, syntax: Expression): TypeSymbol | undefined {
  if (syntax.kind !== 'name' && syntax.kind !== 'memberAccess') return undefined;
  const attempt = tentative(binder);
  const meaning = bindMeaning(attempt, syntax);
  if (meaning.kind === 'type') {
    binder.diagnostics.merge(attempt.diagnostics);
    return meaning.type;
  }
  // A property may share the name of a type, and is then not what the pattern means.
  const type =
    syntax.kind === 'name' && meaning.kind !== 'literal'
      ? binder.scope.lookUp(syntax, undefined, attempt.diagnostics)
      : undefined;
  return type?.kind === 'namespace' ? undefined : type;
}

/** Succeeds unless the subject is null. */
export function matchPresent(binder: Binder, { value, path }: Subject): Matcher {
  const underlying = nullableUnderlying(value.type);
  if (!underlying && isValueType(value.type)) return always(binder, value, []);
  const narrowed = underlying ? retype(value, underlying) : value;
  return { test: not(isNull(binder.core, value)), shape: negated({ kind: 'null', path }), narrowed };
}

export function matchType(binder: Binder, subject: Subject, type: TypeSymbol, at: Node): Matcher {
  const { value, path } = subject;
  const fail = (): Matcher => ({ ...failed(binder, at), narrowed: { ...invalid(binder, at), type } });
  if (containsError(type) || isFaulty(value)) return fail();
  if (isSubtype(binder.core, withoutNullable(value.type), type)) {
    const present = matchPresent(binder, subject);
    return { ...present, narrowed: coerce(binder, present.narrowed, type) };
  }
  if (nullableUnderlying(type)) report(binder, 'CS8116', at, displayType(withoutNullable(type)));
  else if (!mayPassTypeTest(binder, value.type, type))
    report(binder, 'CS8121', at, displayType(value.type), displayType(type));
  else
    return {
      test: typeTest(binder, value, type),
      shape: { kind: 'type', path, type },
      narrowed: applyConversion(binder, value, { kind: 'cast' }, type),
    };
  return fail();
}

function matchConstant(binder: Binder, subject: Subject, operator: ComparisonOperator, syntax: Expression): Matcher {
  const operand = bindOperand(binder, syntax);
  const { value, path } = subject;
  if (isFaulty(operand) || isFaulty(value)) return failed(binder, syntax);
  if (operator === '==' && (operand.kind === 'null' || (operand.kind === 'literal' && operand.value === null))) {
    if (isValueType(value.type)) convert(binder, operand, value.type);
    return { test: isNull(binder.core, value), shape: { kind: 'null', path }, narrowed: value };
  }
  if (isSpan(value.type) && operand.type?.keyword === 'string') {
    return matchConstant(binder, { value: callByName(binder, value, 'ToString', [], syntax), path }, operator, syntax);
  }
  const own = withoutNullable(value.type);
  const isPrimitive = (own.keyword !== undefined && own.keyword !== 'object') || enumUnderlying(own) !== undefined;
  const needsConversion = isPrimitive || !operand.type || !mayPassTypeTest(binder, own, operand.type);
  const constant = needsConversion ? convert(binder, operand, own) : toValue(binder, operand);
  if (constant.kind !== 'literal') {
    if (!isFaulty(constant)) report(binder, 'CS9135', syntax, displayType(value.type));
    return failed(binder, syntax);
  }
  return compareWith(binder, subject, operator, constant, syntax);
}

export function compareWith(
  binder: Binder,
  subject: Subject,
  operator: ComparisonOperator,
  constant: Extract<BoundExpression, { kind: 'literal' }>,
  at: Node,
): Matcher {
  const { type, value } = constant;
  if (operator !== '==' && !numericKeyword(enumUnderlying(type) ?? type)) {
    report(binder, 'CS8781', at, displayType(type));
    return failed(binder, at);
  }
  const typed = matchType(binder, subject, type, at);
  const { narrowed } = typed;
  const span = spanOf(binder, at);
  const test = Number.isNaN(value)
    ? operate(binder, '!=', [narrowed, narrowed], span)
    : operate(binder, operator, [narrowed, constant], span);
  return all(binder, [
    typed,
    { test, shape: { kind: 'compare', path: `${displayType(type)}:${subject.path}`, type, operator, value }, narrowed },
  ]);
}
