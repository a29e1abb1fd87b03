import type { Use } from '../runtime/chooser';

/** An object as one run knows it. Numbers are given in order of first use. */
export interface Identity {
  readonly number: number;
  /** Its JavaScript class. */
  readonly kind: unknown;
}

/**
 * What a step touched, in a form that holds for every run that shares the choices before the step. An object first
 * used after that point may get another number in another run, so it is taken to be any later object of its kind.
 */
export class Footprint {
  private readonly uses = new Map<unknown, Use>();

  constructor(private readonly objectsBefore: number) {}

  add(object: Identity, use: Use): void {
    const key = this.keyOf(object);
    if (use !== 'read' || !this.uses.has(key)) this.uses.set(key, use);
  }

  conflictsWith(object: Identity, use: Use): boolean {
    const own = this.uses.get(this.keyOf(object));
    return own !== undefined && (own !== 'read' || use !== 'read');
  }

  private keyOf({ number, kind }: Identity): unknown {
    return number < this.objectsBefore ? number : kind;
  }
}
