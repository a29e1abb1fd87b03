/** Time within a millisecond is counted in units of 10 ns, the cost of one instruction. */
export const unitsPerMs = 100_000;

const microsecond = unitsPerMs / 1000;

/** Processor time. It adds up and moves the clock, whatever the schedule. */
export const costs = {
  synchronization: 0.1 * microsecond,
  /** Far above the real cost, so that a loop which only waits for something ends after few turns. */
  poll: 5 * microsecond,
  handOver: 5 * microsecond,
  yield: 50 * microsecond,
} as const;

/** Delays that only shape the usual schedule. They never move the clock, so they cannot hide a race. */
export const lags = {
  /** How far a running thread may get ahead of the others before it is switched out. */
  headStart: 50 * microsecond,
  wake: 40 * microsecond,
  newThread: 150 * microsecond,
  startingThread: 80 * microsecond,
  betweenTimers: 200 * microsecond,
  output: 5 * microsecond,
} as const;

/** How many reads in a row pass for ordinary code before they are charged as polling. */
export const freePolls = 16;

const fullSpeedMs = 100;
const slowestRate = 25;

/** The cost of an instruction. It rises during unbroken computation, so that a spin on a flag fits the step limit. */
export function instructionCost(busyMs: number): number {
  return busyMs <= fullSpeedMs ? 1 : Math.min(slowestRate, Math.ceil((busyMs / fullSpeedMs) ** 2));
}
