/** The kinds of variable that a `ref` can point to, besides a `Cell`. */
import type { AccessSite, Location } from './machine';
import { Cell, Ref, StructValue, type Value } from './values';

/** A register, a field or an element. */
export class SlotRef extends Ref {
  constructor(
    private readonly values: Value[],
    readonly slot: number,
    /** Absent if it is a local, or cannot change. */
    readonly owner: object | undefined = undefined,
    /** As the code that took the address named it. */
    readonly site: AccessSite | undefined = undefined,
  ) {
    super();
  }

  get(): Value {
    return this.values[this.slot];
  }

  set(value: Value): void {
    this.values[this.slot] = value;
  }
}

/** A field of a struct that lives in another variable. */
export class StructFieldRef extends Ref {
  constructor(
    readonly parent: Ref,
    readonly slot: number,
  ) {
    super();
  }

  get(): Value {
    return (this.parent.get() as StructValue).fields[this.slot];
  }

  set(value: Value): void {
    const { type, fields } = this.parent.get() as StructValue;
    const changed = fields.slice();
    changed[this.slot] = value;
    this.parent.set(new StructValue(type, changed));
  }
}

export function temporaryRef(value: Value): Ref {
  return new SlotRef([value], 0);
}

/** The variable that really holds it, which for a struct's field is that of the outermost struct. */
export function rootOf(variable: Ref): Ref {
  let root = variable;
  while (root instanceof StructFieldRef) root = root.parent;
  return root;
}

export function locationOf(variable: Ref): Location | undefined {
  if (variable instanceof StructFieldRef) {
    const whole = locationOf(variable.parent);
    return whole && { ...whole, part: [...(whole.part ?? []), variable.slot] };
  }
  if (variable instanceof Cell) return { owner: variable, slot: 0 };
  return variable instanceof SlotRef && variable.owner ? { owner: variable.owner, slot: variable.slot } : undefined;
}

/** An access through a `ref` goes by the name of the variable behind it, whatever the `ref` is called at `site`. */
export function siteBehind(variable: Ref, { part: outer }: Location, site: AccessSite): AccessSite {
  const root = rootOf(variable);
  const named = (root instanceof SlotRef && root.site) || site;
  if (!outer && !site.part) return named;
  return { ...named, isVolatile: site.isVolatile, part: [...(outer ?? []), ...(site.part ?? [])] };
}
