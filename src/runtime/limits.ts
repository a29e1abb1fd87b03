import { Halt } from '../vm/routine';

export const runtimeLimits = {
  threads: { most: 2000, of: 'threads' },
  tasks: { most: 300_000, of: 'unfinished tasks' },
  output: { most: 1_000_000, of: 'characters of output' },
  writes: { most: 200_000, of: 'writes to the console' },
  trace: { most: 1_500_000, of: 'recorded events' },
  wakeUps: { most: 50_000, of: 'waits for a timer' },
  futileWakes: { most: 500_000, of: 'times that a thread woke only to block again' },
  candidates: { most: 300_000_000, of: 'ready threads to choose among, summed over all switches' },
  days: { most: 365, of: 'days of simulated time' },
  busySeconds: { most: 3600, of: 'seconds of computation' },
} as const;

/** Ends the run with the outcome `limit` if the amount is too much. */
export function checkLimit(name: keyof typeof runtimeLimits, amount: number): void {
  const { most, of } = runtimeLimits[name];
  if (amount <= most) return;
  throw new Halt('limit', `The program passed the limit of ${String(most).replace(/\B(?=(\d{3})+$)/g, ',')} ${of}.`);
}
