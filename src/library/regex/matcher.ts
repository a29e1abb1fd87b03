/** A backtracking matcher. JavaScript's own cannot be stopped, and this one's steps count towards the step limit. */
import type { Machine } from '../../vm/machine';
import { unsupported } from '../errors';
import { upperCase } from '../text/comparison';
import { type Pattern, PatternReader } from './parse';

type Step =
  | Extract<Pattern, { kind: 'char' | 'anchor' }>
  | { readonly kind: 'fork'; readonly isLazy: boolean; exit: number }
  | { readonly kind: 'jump'; to: number }
  | { readonly kind: 'mark'; readonly slot: number }
  | { readonly kind: 'close'; readonly group: number; readonly slot: number }
  /** A pass of a loop that matched nothing ends the loop. */
  | { readonly kind: 'again'; readonly slot: number; readonly to: number }
  | { readonly kind: 'same'; readonly group: number; readonly ignoresCase: boolean }
  | { readonly kind: 'look'; readonly isBehind: boolean; readonly isNegated: boolean; readonly steps: readonly Step[] };

/** The start and end of each group, or -1; then the matcher's own marks. */
type Slots = readonly number[];

export class Matcher {
  readonly groups: readonly string[];
  private readonly steps: Step[] = [];
  private slotCount: number;

  constructor(
    private readonly vm: Machine,
    text: string,
    options: number,
  ) {
    const { pattern, groups } = new PatternReader(text, options).read();
    this.groups = groups;
    this.slotCount = groups.length * 2;
    this.emit({ kind: 'capture', name: '0', body: pattern }, this.steps, false);
  }

  /** The start and end of each group in the first match from this index on. */
  find(text: string, from: number): number[] | undefined {
    const blank = new Array<number>(this.slotCount).fill(-1);
    for (let start = from; start <= text.length; start++) {
      const slots = this.run(this.steps, text, start, blank, false);
      if (slots) return slots.slice(0, this.groups.length * 2);
    }
    return undefined;
  }

  groupNumber(name: string): number {
    if (!/^\d+$/.test(name)) return this.groups.indexOf(name);
    return Number(name) < this.groups.length ? Number(name) : -1;
  }

  private emit(pattern: Pattern, steps: Step[], isBackward: boolean): void {
    this.vm.charge(10);
    this.vm.checkLength(steps.length * 16);
    switch (pattern.kind) {
      case 'char':
      case 'anchor':
        steps.push(pattern);
        return;
      case 'sequence':
        for (const part of isBackward ? pattern.parts.toReversed() : pattern.parts) this.emit(part, steps, isBackward);
        return;
      case 'choice':
        this.emitChoice(pattern.parts, steps, isBackward);
        return;
      case 'capture': {
        const slot = this.slotCount++;
        steps.push({ kind: 'mark', slot });
        this.emit(pattern.body, steps, isBackward);
        steps.push({ kind: 'close', slot, group: this.groupNumber(pattern.name) });
        return;
      }
      case 'backreference': {
        const group = this.groupNumber(pattern.name);
        if (group < 0 || isBackward)
          throw unsupported(`this reference to group ${pattern.name} in a regular expression`);
        steps.push({ kind: 'same', group, ignoresCase: pattern.ignoresCase });
        return;
      }
      case 'look': {
        const inner: Step[] = [];
        this.emit(pattern.body, inner, pattern.isBehind);
        steps.push({ ...pattern, steps: inner });
        return;
      }
      case 'repeat':
        this.emitRepeat(pattern, steps, isBackward);
    }
  }

  private emitChoice(parts: readonly Pattern[], steps: Step[], isBackward: boolean): void {
    const done = { kind: 'jump' as const, to: 0 };
    for (const part of parts.slice(0, -1)) {
      const fork = { kind: 'fork' as const, isLazy: false, exit: 0 };
      steps.push(fork);
      this.emit(part, steps, isBackward);
      fork.exit = steps.push(done);
    }
    this.emit(parts[parts.length - 1], steps, isBackward);
    done.to = steps.length;
  }

  private emitRepeat(
    { body, min, max, isLazy }: Extract<Pattern, { kind: 'repeat' }>,
    steps: Step[],
    isBackward: boolean,
  ): void {
    for (let count = 0; count < min; count++) this.emit(body, steps, isBackward);
    const fork = { kind: 'fork' as const, isLazy, exit: 0 };
    if (Number.isFinite(max)) {
      for (let count = min; count < max; count++) {
        steps.push(fork);
        this.emit(body, steps, isBackward);
      }
    } else {
      const slot = this.slotCount++;
      const to = steps.length;
      steps.push(fork, { kind: 'mark', slot });
      this.emit(body, steps, isBackward);
      steps.push({ kind: 'again', slot, to });
    }
    fork.exit = steps.length;
  }

  private run(
    steps: readonly Step[],
    text: string,
    start: number,
    initial: Slots,
    isBackward: boolean,
  ): Slots | undefined {
    const untried = [{ next: 0, at: start, slots: initial }];
    for (let state = untried.pop(); state; state = untried.pop()) {
      let { next, at, slots } = state;
      let holds = true;
      while (holds) {
        if (next === steps.length) return slots;
        this.vm.charge(3);
        const step = steps[next++];
        switch (step.kind) {
          case 'char': {
            const char = text[isBackward ? --at : at++];
            holds = char !== undefined && step.test(char);
            break;
          }
          case 'anchor':
            holds = step.holds(text, at);
            break;
          case 'fork':
            this.vm.checkLength(untried.push({ next: step.isLazy ? next : step.exit, at, slots }) * 4);
            if (step.isLazy) next = step.exit;
            break;
          case 'jump':
            next = step.to;
            break;
          case 'mark':
            slots = slots.with(step.slot, at);
            break;
          case 'close':
            slots = slots.toSpliced(step.group * 2, 2, Math.min(slots[step.slot], at), Math.max(slots[step.slot], at));
            break;
          case 'again':
            if (slots[step.slot] !== at) next = step.to;
            break;
          case 'same': {
            const earlier = text.slice(slots[step.group * 2], slots[step.group * 2 + 1]);
            const here = text.slice(at, at + earlier.length);
            holds =
              slots[step.group * 2] >= 0 &&
              (step.ignoresCase ? upperCase(earlier) === upperCase(here) : earlier === here);
            at += earlier.length;
            break;
          }
          case 'look': {
            const seen = this.run(step.steps, text, at, slots, step.isBehind);
            holds = !seen === step.isNegated;
            slots = seen ?? slots;
          }
        }
      }
    }
    return undefined;
  }
}
