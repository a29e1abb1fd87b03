import { createHash } from 'node:crypto';

/** A stream of choices that depends only on its seed. */
export class Dice {
  private state: Buffer;
  private offset = 0;

  constructor(seed: number) {
    this.state = createHash('sha512').update(String(seed)).digest();
  }

  below(limit: number): number {
    if (this.offset === this.state.length) {
      this.state = createHash('sha512').update(this.state).digest();
      this.offset = 0;
    }
    this.offset += 4;
    return this.state.readUInt32LE(this.offset - 4) % limit;
  }

  oneIn(odds: number): boolean {
    return this.below(odds) === 0;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Calls one of the functions; a function listed twice is twice as likely. */
  call<T>(...choices: (() => T)[]): T {
    return this.pick(choices)();
  }
}
