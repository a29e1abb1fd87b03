import type { Use } from '../runtime/chooser';

/** An object as one run knows it. Numbers are given in order of first use. */
export interface Identity {
  readonly number: number;
  /** Its JavaScript class. */
  readonly kind: unknown;
}

function isChange(use: Use): boolean {
  return use === 'write' || use === 'count';
}

/**
 * What a step touched, in a form that holds for every run that shares the choices before the step. An object first
 * used after that point may get another number in another run, so it is taken to be any later object of its kind.
 */
export class Footprint {
  private readonly used: unknown[] = [];
  private readonly changed: unknown[] = [];

  constructor(
    readonly actor: number,
    readonly objectsBefore: number,
  ) {}

  add(object: Identity, use: Use): void {
    const key = this.keyOf(object);
    if (!this.used.includes(key)) this.used.push(key);
    if (isChange(use) && !this.changed.includes(key)) this.changed.push(key);
  }

  conflictsWith(object: Identity, use: Use): boolean {
    return (isChange(use) ? this.used : this.changed).includes(this.keyOf(object));
  }

  private keyOf({ number, kind }: Identity): unknown {
    return number < this.objectsBefore ? number : kind;
  }
}
