import type { BoundExpression } from '../../bound/expressions';
import { addTo } from '../../multimap';
import type { Expression, Pattern } from '../../syntax/ast';
import type { Binder } from '../binder';
import { bindCondition } from '../expressions/bind-expression';
import { logical } from '../nodes';
import { isFaulty } from '../operands';
import { bindPattern } from './patterns';
import { anything, canMatch, negated, onlyValueOf, type Shape } from './shapes';

export interface Case {
  readonly test: BoundExpression;
  /** Whether the cases before it leave it nothing to match. */
  readonly isUnreachable: boolean;
}

/** Binds the cases of one `switch` in order, keeping track of the inputs that they have taken. */
export class Cases {
  private readonly taken: Shape[] = [];
  /** The same, by the one value that each matches. A constant need not be tried against the other constants. */
  private readonly takenByValue = new Map<string | undefined, Shape[]>();
  private isSound: boolean;

  constructor(private readonly input: BoundExpression) {
    this.isSound = !isFaulty(input);
  }

  bind(binder: Binder, pattern: Pattern, guard: Expression | undefined): Case {
    const errors = binder.diagnostics.errorCount;
    const { test, shape } = bindPattern(binder, pattern, { value: this.input, path: '' });
    this.isSound &&= binder.diagnostics.errorCount === errors;
    const value = onlyValueOf(shape);
    const rivals = value ? [undefined, value].flatMap((key) => this.takenByValue.get(key) ?? []) : this.taken;
    const isUnreachable = this.isSound && !canMatch(binder, this.remaining(shape, rivals));
    const condition = guard && bindCondition(binder, guard);
    if (!condition || (condition.kind === 'literal' && condition.value)) {
      this.taken.push(shape);
      addTo(this.takenByValue, value, shape);
    }
    return { test: condition ? logical('&&', test, condition) : test, isUnreachable };
  }

  /** Whether no input, null included, gets past all the cases. */
  coverEverything(binder: Binder): boolean {
    return this.isSound && !canMatch(binder, this.remaining(anything));
  }

  /** What kind of input other than null gets past all the cases. */
  gap(binder: Binder): 'none' | 'unnamedEnumValue' | 'some' {
    const nulls = this.taken.flatMap(nullTests).map(negated);
    const missed = this.remaining({ kind: 'all', shapes: [negated({ kind: 'null', path: '' }), ...nulls] });
    if (!this.isSound || !canMatch(binder, missed)) return 'none';
    return canMatch(binder, missed, true) ? 'some' : 'unnamedEnumValue';
  }

  private remaining(shape: Shape, taken = this.taken): Shape {
    return { kind: 'all', shapes: [shape, ...taken.map(negated)] };
  }
}

function nullTests(shape: Shape): Shape[] {
  if (shape.kind === 'not') return nullTests(shape.shape);
  if (shape.kind === 'all' || shape.kind === 'any') return shape.shapes.flatMap(nullTests);
  return shape.kind === 'null' ? [shape] : [];
}
