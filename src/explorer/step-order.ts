/** Which steps depend on which, since the last moment at which nothing could run. Steps are numbered from there. */
export class StepOrder {
  length = 0;
  private readonly actors: number[] = [];
  /** For each step, the one whose turn it took, or -1. */
  private readonly turns: number[] = [];
  /** For each step, where its row begins in `bits`. A row has one bit for each step that it depends on, directly or not. */
  private readonly rows: number[] = [];
  private bits = new Int32Array(16);
  private end = 0;

  /** One instance serves every run of a search, because making its table would cost more than a short run does. */
  clear(): void {
    this.length = this.end = 0;
  }

  /** `previous` is the same actor's last step, or -1. */
  begin(actor: number, previous: number): void {
    const step = this.length++;
    const row = this.end;
    this.end += (step >>> 5) + 1;
    if (this.end > this.bits.length) {
      const larger = new Int32Array(this.end * 8);
      larger.set(this.bits);
      this.bits = larger;
    }
    for (let word = row; word < this.end; word++) this.bits[word] = 0;
    this.actors[step] = actor;
    this.turns[step] = -1;
    this.rows[step] = row;
    this.follow(previous);
  }

  /** Orders the current step after another. Returns whether that is news. */
  follow(earlier: number): boolean {
    const current = this.length - 1;
    if (earlier < 0 || earlier >= current || this.dependsOn(current, earlier)) return false;
    const { bits } = this;
    const own = this.rows[current];
    const inherited = this.rows[earlier];
    for (let word = earlier >>> 5; word >= 0; word--) bits[own + word] |= bits[inherited + word];
    bits[own + (earlier >>> 5)] |= 1 << (earlier & 31);
    return true;
  }

  takeTurnOf(earlier: number): void {
    this.turns[this.length - 1] = earlier;
  }

  /**
   * The actors that could go first, in place of `earlier`, in a run where the current step comes before it. There are
   * none if such a run needs room that only `earlier` was seen to make, since anyone might then have to go first.
   */
  openersAgainst(earlier: number): number[] {
    const { bits } = this;
    const current = this.length - 1;
    const moved = new Array<number>((current >>> 5) + 1).fill(0);
    const openers: number[] = [];
    for (let step = earlier + 1; step <= current; step++) {
      if (step < current && this.dependsOn(step, earlier)) continue;
      const turn = this.turns[step];
      if (turn === earlier || (turn > earlier && this.dependsOn(turn, earlier))) return [];
      let isFirst = true;
      for (let word = earlier >>> 5; isFirst && word <= step >>> 5; word++) {
        isFirst = (bits[this.rows[step] + word] & moved[word]) === 0;
      }
      if (isFirst) openers.push(this.actors[step]);
      moved[step >>> 5] |= 1 << (step & 31);
    }
    return openers;
  }

  private dependsOn(step: number, earlier: number): boolean {
    return (this.bits[this.rows[step] + (earlier >>> 5)] & (1 << (earlier & 31))) !== 0;
  }
}
