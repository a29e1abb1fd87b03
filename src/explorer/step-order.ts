import type { Use } from '../runtime/chooser';

interface Step {
  readonly actor: number;
  /** One bit for each earlier step that it depends on, directly or not. */
  readonly after: Uint32Array;
}

interface Uses {
  write: number;
  since: number[];
}

/** Which steps of one millisecond depend on which. Steps are numbered from its first. */
export class StepOrder {
  private readonly steps: Step[] = [];
  private readonly lastOf = new Map<number, number>();
  private readonly uses = new Map<object, Uses>();

  get length(): number {
    return this.steps.length;
  }

  begin(actor: number): void {
    const index = this.steps.length;
    this.steps.push({ actor, after: new Uint32Array((index >>> 5) + 1) });
    this.follow(this.lastOf.get(actor) ?? -1);
    this.lastOf.set(actor, index);
  }

  /** Orders the current step after another. Returns whether that is news. */
  follow(earlier: number): boolean {
    const current = this.steps.length - 1;
    if (earlier < 0 || earlier >= current || this.dependsOn(current, earlier)) return false;
    const { after } = this.steps[current];
    const inherited = this.steps[earlier].after;
    for (let word = 0; word < inherited.length; word++) after[word] |= inherited[word];
    after[earlier >>> 5] |= 1 << (earlier & 31);
    return true;
  }

  /** Adds to `races` the steps that conflict with this use and that nothing else had put before it. */
  touch(object: object, use: Use, races: number[]): void {
    const current = this.steps.length - 1;
    const uses = this.uses.get(object) ?? { write: -1, since: [] };
    this.uses.set(object, uses);
    if (use === 'write') {
      for (const other of uses.since.reverse()) if (this.follow(other)) races.push(other);
      uses.since = [];
    } else if (uses.since.at(-1) !== current) uses.since.push(current);
    if (this.follow(uses.write)) races.push(uses.write);
    if (use === 'write') uses.write = current;
  }

  /** The actors that could go first, in place of `earlier`, in a run where the current step comes before it. */
  openersAgainst(earlier: number): number[] {
    const current = this.steps.length - 1;
    const moved = new Uint32Array((current >>> 5) + 1);
    const openers: number[] = [];
    for (let index = earlier + 1; index <= current; index++) {
      if (index < current && this.dependsOn(index, earlier)) continue;
      const { actor, after } = this.steps[index];
      if (after.every((bits, word) => (bits & moved[word]) === 0)) openers.push(actor);
      moved[index >>> 5] |= 1 << (index & 31);
    }
    return openers;
  }

  private dependsOn(step: number, earlier: number): boolean {
    return (this.steps[step].after[earlier >>> 5] & (1 << (earlier & 31))) !== 0;
  }
}
