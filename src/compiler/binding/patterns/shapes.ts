/**
 * What a pattern requires of its input, as a formula. Asking whether a formula can be true tells whether a `switch`
 * covers every input, and whether an arm is left anything to match.
 */
import type { ComparisonOperator } from '../../bound/expressions';
import { integerFormats } from '../../numerics/conversions';
import { Decimal } from '../../numerics/decimal';
import type { ConstantValue } from '../../symbols/constant';
import { isSubtype } from '../../symbols/subtyping';
import { enumUnderlying, integerKeyword } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Binder } from '../binder';
import { mayPassTypeTest } from '../expressions/type-operators';

/** A `path` names a part of the input, such as `.Address.City`. */
export type Atom =
  | { readonly kind: 'null'; readonly path: string }
  | { readonly kind: 'type'; readonly path: string; readonly type: TypeSymbol }
  | Comparison;

interface Comparison {
  readonly kind: 'compare';
  readonly path: string;
  readonly type: TypeSymbol;
  readonly operator: ComparisonOperator;
  readonly value: ConstantValue;
}

export type Shape =
  | Atom
  | { readonly kind: 'not'; readonly shape: Shape }
  | { readonly kind: 'all' | 'any'; readonly shapes: readonly Shape[] };

export const anything: Shape = { kind: 'all', shapes: [] };

export function negated(shape: Shape): Shape {
  return { kind: 'not', shape };
}

interface Fact {
  readonly atom: Atom;
  readonly holds: boolean;
}

/** A list of what must all hold, or not. */
interface Goals {
  readonly shape: Shape;
  readonly holds: boolean;
  readonly rest: Goals | undefined;
}

interface Branch {
  readonly goals: Goals | undefined;
  readonly facts: readonly Fact[];
}

/** Past this many steps the answer is "it can", which never rejects a program. */
const maxSteps = 20_000;

/** With `namedOnly`, an enum is taken to have only the values that it declares. */
export function canMatch(binder: Binder, shape: Shape, namedOnly = false): boolean {
  const branches: Branch[] = [{ goals: { shape, holds: true, rest: undefined }, facts: [] }];
  let steps = 0;
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    const { goals, facts } = branch;
    if (!goals || ++steps > maxSteps || facts.length > 500) return true;
    const { shape: goal, holds, rest } = goals;
    switch (goal.kind) {
      case 'not':
        branches.push({ goals: { shape: goal.shape, holds: !holds, rest }, facts });
        break;
      case 'all':
      case 'any': {
        const before = (rest: Goals | undefined, shape: Shape): Goals => ({ shape, holds, rest });
        if ((goal.kind === 'all') === holds) branches.push({ goals: goal.shapes.reduceRight(before, rest), facts });
        else for (const part of goal.shapes.toReversed()) branches.push({ goals: before(rest, part), facts });
        break;
      }
      default: {
        const known = [...facts, { atom: goal, holds }];
        const related = known.filter(({ atom }) => atom.path === goal.path);
        if (isConsistent(binder, related, namedOnly)) branches.push({ goals: rest, facts: known });
      }
    }
  }
  return false;
}

/** Names the one value that a constant pattern matches; undefined for any other pattern. */
export function onlyValueOf(shape: Shape): string | undefined {
  const last = shape.kind === 'all' && shape.shapes.length === 2 ? shape.shapes[1] : undefined;
  return last?.kind === 'compare' && last.operator === '==' ? `${last.path}=${toSample(last.value)}` : undefined;
}

function isConsistent(binder: Binder, facts: readonly Fact[], namedOnly: boolean): boolean {
  const nulls = new Set(facts.filter(({ atom }) => atom.kind === 'null').map(({ holds }) => holds));
  const types = (wanted: boolean): TypeSymbol[] =>
    facts.flatMap(({ atom, holds }) => (atom.kind === 'type' && holds === wanted ? [atom.type] : []));
  const [has, lacks] = [types(true), types(false)];
  if (nulls.size === 2 || (nulls.has(true) && has.length > 0)) return false;
  if (
    has.some((a) => lacks.some((b) => isSubtype(binder.core, a, b)) || has.some((b) => !mayPassTypeTest(binder, a, b)))
  )
    return false;
  const comparisons = facts.flatMap(({ atom, holds }) => (atom.kind === 'compare' ? [{ ...atom, holds }] : []));
  return (
    comparisons.length === 0 ||
    samples(binder, comparisons, namedOnly).some((sample) =>
      comparisons.every((it) => compare(sample, it) === it.holds),
    )
  );
}

type Sample = Exclude<ConstantValue, Decimal>;

function toSample(value: ConstantValue): Sample {
  return value instanceof Decimal ? value.toNumber() : value;
}

/** One value from each stretch that the comparisons tell apart. */
function samples(binder: Binder, comparisons: readonly Comparison[], namedOnly: boolean): Sample[] {
  const [{ type, path }] = comparisons;
  const values = comparisons.map(({ value }) => toSample(value));
  if (type.keyword === 'bool') return [true, false];
  if (type.keyword === 'string') return [...values, `${values.join('')}?`];
  if (namedOnly && type.kind === 'named' && enumUnderlying(type)) {
    const constants = type.definition.fields.map((field) => binder.program.constantOf(field));
    return constants.flatMap((constant) => (constant.kind === 'literal' ? [toSample(constant.value)] : []));
  }
  const integer = integerKeyword(enumUnderlying(type) ?? type);
  if (!integer) {
    const near = values
      .map(Number)
      .flatMap((value) => [-1, 0, 1].map((side) => value + side * (Math.abs(value) * 1e-15 + 1e-300)));
    return type.keyword === 'decimal' ? near : [...near, ...values, Number.NaN];
  }
  const { min, max } = integerFormats[integer];
  const lowest = /\.(Length|Count)$/.test(path) ? 0 : min;
  const near = values.flatMap((value) => [-1n, 0n, 1n].map((side) => BigInt(value ?? 0) + side));
  return near.filter((value) => value >= lowest && value <= max);
}

function compare(sample: Sample, { operator, value }: Comparison): boolean {
  const [a, b] = [sample ?? 0, toSample(value) ?? 0];
  const isEqual = (a <= b && a >= b) || Object.is(a, b);
  return { '==': isEqual, '!=': !isEqual, '<': a < b, '<=': a <= b, '>': a > b, '>=': a >= b }[operator];
}
