/** Times the VM against the same code in plain JavaScript: `npx tsx tests/bench/vm.ts`. */
import { boot, load } from '../vm/harness';

const fib = (n: number): number => (n < 2 ? n : (fib(n - 1) + fib(n - 2)) | 0);

const cases = [
  {
    name: 'int loop',
    members:
      'static int Run() { int sum = 0; for (int i = 0; i < 5_000_000; i++) sum = (sum * 31 + i) % 1000003; return sum; }',
    plain() {
      let sum = 0;
      for (let i = 0; i < 5_000_000; i++) sum = ((Math.imul(sum, 31) + i) | 0) % 1000003;
      return sum;
    },
  },
  {
    name: 'recursive calls',
    members: 'static int Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2); static int Run() => Fib(31);',
    plain: () => fib(31),
  },
  {
    name: 'list and delegate',
    members: `static int Run() {
      var items = new List<int>();
      Func<int, int> step = n => n & 7;
      for (int i = 0; i < 1_000_000; i++) items.Add(step(i));
      int sum = 0;
      for (int i = 0; i < items.Count; i++) sum += items[i];
      return sum;
    }`,
    plain() {
      const items = [];
      const step = (n: number) => n & 7;
      for (let i = 0; i < 1_000_000; i++) items.push(step(i));
      return items.reduce((sum, item) => sum + item);
    },
  },
];

/** Processor time, which other work on the machine disturbs less than it does the clock. */
function fastest(run: () => unknown) {
  const samples = Array.from({ length: 5 }, () => {
    const before = process.cpuUsage();
    const result = run();
    const { user, system } = process.cpuUsage(before);
    return { result, ms: (user + system) / 1000 };
  });
  return samples.reduce((best, sample) => (sample.ms < best.ms ? sample : best));
}

for (const { name, members, plain } of cases) {
  const loaded = load(`class Test { ${members} }`);
  const simulated = fastest(() => boot(loaded).finish().result);
  const native = fastest(plain);
  if (simulated.result !== native.result) throw new Error(`${name}: got ${simulated.result}, not ${native.result}.`);
  const ratio = (simulated.ms / native.ms).toFixed(1);
  console.log(`${name}: ${simulated.ms.toFixed(0)} ms, ${ratio} times JavaScript's ${native.ms.toFixed(1)} ms`);
}

const endless = load('class Test { static void Run() { for (int i = 0; ; i++) { } } }');
console.log(`an endless loop is halted after ${fastest(() => boot(endless).finish()).ms.toFixed(0)} ms`);
