/** Computation in the simulator, beside the same code in plain JavaScript. */
import { expectOutput, timeRuns } from './bundled';
import { inMs, median, type Row, times } from './row';

const rounds = 7;
const factor = 40;

const fib = (n: number): number => (n < 2 ? n : (fib(n - 1) + fib(n - 2)) | 0);

const cases = [
  {
    work: 'Integer loop',
    text: 'int sum = 0; for (int i = 0; i < 5_000_000; i++) sum = (sum * 31 + i) % 1000003; Console.Write(sum);',
    plain(): number {
      let sum = 0;
      for (let i = 0; i < 5_000_000; i++) sum = ((Math.imul(sum, 31) + i) | 0) % 1000003;
      return sum;
    },
  },
  {
    work: 'Recursive calls',
    text: 'Console.Write(Fib(31)); static int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2);',
    plain: (): number => fib(31),
  },
];

export function benchComputation(): Row[] {
  return cases.map(({ work, text, plain }) => {
    const runs = timeRuns(Array(rounds).fill(text));
    const plainTimes = runs.map(({ result }) => {
      const start = performance.now();
      const expected = plain();
      const ms = performance.now() - start;
      expectOutput(result, String(expected));
      return ms;
    });
    const [ours, theirs] = [median(runs.map(({ ms }) => ms)), median(plainTimes)];
    return {
      work,
      reach: `within ${factor} times of plain JavaScript`,
      measured: `${inMs(ours)}, ${times(ours / theirs)} its ${inMs(theirs)}`,
      holds: ours / theirs <= factor,
    };
  });
}
