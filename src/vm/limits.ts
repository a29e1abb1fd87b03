import { Halt } from './routine';

/** What one run may use. They count work and not time, so a run ends in the same way on every machine. */
export interface Limits {
  /** Instructions, run or charged. */
  readonly steps: number;
  /** Frames on one fiber. A frame with many registers counts as several. */
  readonly callDepth: number;
  /** Of a string, an array or a collection. */
  readonly length: number;
  /** In machine words, over the whole run: the VM cannot tell what has been collected. */
  readonly allocation: number;
}

export const defaultLimits: Limits = {
  steps: 50_000_000,
  callDepth: 100_000,
  length: 20_000_000,
  allocation: 40_000_000,
};

/** Roughly what each thing takes in JavaScript, in words, so that the allocation limit bounds the memory of a run. */
export const sizes = {
  object: 12,
  /** Besides `object`, for what a library class keeps in TypeScript. */
  libraryState: 14,
  delegate: 32,
  iterator: 50,
  frame: 24,
  /** It is kept to the end of the run, in case nothing observes it. */
  failedTask: 100,
  /** A task that runs a delegate, with its place in a queue. */
  delegateTask: 170,
  substring: 4,
  /** Of a dictionary or a set, or a callback that waits in one. */
  entry: 20,
  /** What the search for data races remembers of one access. */
  access: 16,
} as const;

/** These two bound what is linked, which all runs of a program share. */
export const maxGenericDepth = 40;
export const maxInstantiations = 100_000;

/** What the VM's slower work counts as, in instructions, so that the step limit also bounds the time of a run. */
export const costs = {
  exception: 200,
  deepFrame: 20,
  decimal: 30,
  routineStep: 8,
  nativeCall: 2,
  allocation: 2,
} as const;

const wordings = {
  steps: (limit: string): string => `The program ran for more than ${limit} steps; it may be in an endless loop.`,
  callDepth: (limit: string): string => `Calls nested more than ${limit} deep; this may be endless recursion.`,
  length: (limit: string): string => `A string or collection would have grown past the length limit of ${limit}.`,
  allocation: (limit: string): string => `The program allocated more than the memory limit of ${limit} words.`,
  genericDepth: (limit: string): string => `Generic types nested more than ${limit} deep.`,
  typeSize: (limit: string): string => `A generic type would take more than ${limit} names to write out.`,
  instantiations: (limit: string): string => `The program used more than ${limit} instantiations of generic code.`,
};

export function limitReached(name: keyof typeof wordings, limit: number): Halt {
  return new Halt('limit', wordings[name](String(limit).replace(/\B(?=(\d{3})+$)/g, ',')));
}
