import type { BoundExpression } from '../bound/expressions';
import type { BoundFunction, Variable } from '../bound/functions';
import { instanceFields } from '../emit/layout';
import type { FieldDefinition } from '../symbols/definitions';
import { isRefLike, tupleElements } from '../symbols/type-facts';
import type { TypeSymbol } from '../symbols/types';
import { firstVariableBit, type State } from './state';

/** A variable whose assignment is tracked, or a field of one. */
export interface Slot {
  readonly variable: Variable;
  readonly declaredIn: BoundFunction | undefined;
  /** All of these are set when it is assigned. A struct without fields has none, and so always is. */
  readonly bits: State;
  readonly fields: ReadonlyMap<FieldDefinition, Slot>;
}

/** Past this many parts, a struct's fields are not told apart. It also ends a struct that wrongly contains itself. */
const maxParts = 200;

/** A `ref` local or a `ref struct`, which an `await` or a `yield` cannot carry along. */
export function livesOnStack({ origin, refKind, type }: Variable): boolean {
  return origin === 'local' && (refKind !== 'none' || isRefLike(type));
}

export class Slots {
  /** Those of the variables that live on the stack. */
  readonly onStack = new Set<Slot>();
  private readonly slots = new Map<Variable, Slot>();
  private nextBit = firstVariableBit;

  get all(): Iterable<Slot> {
    return this.slots.values();
  }

  /** Gives nothing for a variable that has a value from the start. */
  declare(variable: Variable, declaredIn: BoundFunction | undefined): Slot | undefined {
    const { origin, refKind, type } = variable;
    const startsEmpty = refKind === 'out' || (refKind === 'none' && (origin === 'local' || origin === 'pattern'));
    if (!(startsEmpty || livesOnStack(variable)) || type.kind === 'error') return undefined;
    const slot = this.slots.get(variable) ?? this.create(variable, declaredIn);
    this.slots.set(variable, slot);
    if (livesOnStack(variable)) this.onStack.add(slot);
    return slot;
  }

  /** The slot that an expression names. A field that is not tracked by itself is named by the struct's slot. */
  of(node: BoundExpression): Slot | undefined {
    if (node.kind === 'variable') return this.slots.get(node.variable);
    if (node.kind !== 'field' || !node.receiver || node.owner.definition.kind !== 'struct') return undefined;
    const parent = this.of(node.receiver);
    return parent?.fields.get(node.field) ?? parent;
  }

  private create(variable: Variable, declaredIn: BoundFunction | undefined): Slot {
    let parts = 0;
    const build = (type: TypeSymbol): Slot => {
      const fields = new Map<FieldDefinition, Slot>();
      const isOwnStruct =
        type.kind === 'named' && type.definition.kind === 'struct' && type.definition.role !== 'library';
      if (type.kind !== 'named' || !(isOwnStruct || tupleElements(type)) || ++parts > maxParts) {
        const bits = this.nextBit;
        this.nextBit <<= 1n;
        return { variable, declaredIn, bits, fields };
      }
      for (const field of instanceFields(type.definition))
        fields.set(field, build(field.type.substitute(type.substitution)));
      return { variable, declaredIn, bits: [...fields.values()].reduce((all, { bits }) => all | bits, 0n), fields };
    };
    return build(variable.type);
  }
}
