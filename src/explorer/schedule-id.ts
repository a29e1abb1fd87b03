/**
 * A schedule as text: the format's version, a letter for its kind, its numbers, and after a hyphen a check of the
 * choices that it led to.
 */
const version = 1;

/** The choice with this number, counted over the whole run, is not the usual one. */
export interface Deviation {
  readonly choice: number;
  readonly pick: number;
}

/** `splits` are the keys of the variables at which threads may be switched. */
export type Plan =
  | { readonly kind: 'usual' }
  | { readonly kind: 'script'; readonly splits: readonly number[]; readonly deviations: readonly Deviation[] }
  | { readonly kind: 'random'; readonly splits: readonly number[]; readonly seed: number }
  | {
      readonly kind: 'priorities';
      readonly splits: readonly number[];
      readonly seed: number;
      readonly horizon: number;
    };

export interface Schedule {
  readonly plan: Plan;
  readonly check: string;
}

/** A schedule id that is malformed, or that was not made for this program, host and core count. */
export class ScheduleError extends Error {
  override readonly name = 'ScheduleError';
}

/** A number is written in base 16: its last digit from the first half of these, the others from the second. */
const digits = '0123456789abcdefghijklmnopqrstuv';
const base = 16;
const shape = /^(\d{1,3})([uspr])((?:[g-v]{0,7}[0-9a-f])*)-([0-9a-z]{4})$/;

function write(numbers: readonly number[]): string {
  let text = '';
  for (const number of numbers) {
    let word = digits[number % base];
    for (let rest = number >>> 4; rest > 0; rest >>>= 4) word = digits[base + (rest % base)] + word;
    text += word;
  }
  return text;
}

function read(text: string): number[] {
  const words = text.match(/[g-v]*[0-9a-f]/g) ?? [];
  return words.map((word) => [...word].reduce((sum, digit) => sum * base + (digits.indexOf(digit) % base), 0));
}

function numbersOf(plan: Exclude<Plan, { kind: 'usual' }>): number[] {
  switch (plan.kind) {
    case 'script': {
      const numbers: number[] = [];
      let next = 0;
      for (const { choice, pick } of plan.deviations) {
        numbers.push(choice - next, pick);
        next = choice + 1;
      }
      return numbers;
    }
    case 'random':
      return [plan.seed];
    case 'priorities':
      return [plan.seed, plan.horizon];
  }
}

export function formatSchedule({ plan, check }: Schedule): string {
  const body = plan.kind === 'usual' ? '' : write([plan.splits.length, ...plan.splits]) + write(numbersOf(plan));
  return `${version}${plan.kind[0]}${body}-${check}`;
}

export function parseSchedule(id: string): Schedule {
  const shown = id.length > 40 ? `${id.slice(0, 40)}…` : id;
  const [, itsVersion] = /^(\d{1,3})[a-z]\w*-\w+$/.exec(id) ?? [];
  if (itsVersion !== undefined && Number(itsVersion) !== version) {
    throw new ScheduleError(
      `The schedule ${shown} was recorded by another version of Await Lab. Explore the program again.`,
    );
  }
  const [, , letter, body, check] = shape.exec(id) ?? [];
  const plan = letter ? planOf(letter, read(body)) : undefined;
  if (plan) return { plan, check };
  throw new ScheduleError(
    `"${shown}" is not a schedule id. Copy one whole from the result of a run or an exploration.`,
  );
}

function planOf(letter: string, numbers: readonly number[]): Plan | undefined {
  if (letter === 'u') return numbers.length === 0 ? { kind: 'usual' } : undefined;
  const [splitCount, ...others] = numbers;
  if (splitCount === undefined || splitCount > others.length) return undefined;
  const [splits, rest] = [others.slice(0, splitCount), others.slice(splitCount)];
  if (letter === 'r') return rest.length === 1 ? { kind: 'random', splits, seed: rest[0] } : undefined;
  if (letter === 'p')
    return rest.length === 2 ? { kind: 'priorities', splits, seed: rest[0], horizon: rest[1] } : undefined;
  if (rest.length % 2 !== 0) return undefined;
  const deviations: Deviation[] = [];
  for (let index = 0, choice = -1; index < rest.length; index += 2) {
    choice += rest[index] + 1;
    deviations.push({ choice, pick: rest[index + 1] });
  }
  return { kind: 'script', splits, deviations };
}
