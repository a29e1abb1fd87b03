import { expect, it } from 'vitest';
import { boot, load } from './harness';

const limits = { steps: 200_000, callDepth: 2000, length: 100_000, allocation: 500_000 };

it.each([
  ['an endless loop', 'while (true) { }', '200,000 steps'],
  ['endless exceptions', 'while (true) try { throw null; } catch { }', '200,000 steps'],
  ['endless recursion', 'Attempt();', '2,000 deep'],
  ['endless recursion through the library', '_ = "" + new Test();', '2,000 deep'],
  ['a doubling string', 'string s = "x"; while (true) s += s;', 'length limit'],
  ['a huge array', '_ = new int[2_000_000_000];', 'length limit'],
  ['a huge grid', '_ = new int[100_000, 100_000];', 'length limit'],
  ['many arrays', 'while (true) _ = new int[50_000];', 'memory limit'],
  ['ever deeper generics', 'Deepen<int>();', 'Generic types nested'],
])('halts %s where no C# can intervene', (_, statement, words) => {
  const { finish } = boot(
    load(`class Test {
      static bool noticed;
      public override string ToString() => "" + this;
      static void Deepen<T>() => Deepen<T[]>();
      static void Attempt() { ${statement} }
      static void Run() { try { Attempt(); } catch when (noticed = true) { } finally { noticed = true; } }
    }`),
    limits,
  );
  const { stop, fiber } = finish();
  expect(stop).toMatchObject({ kind: 'halted', halt: { outcome: 'limit', message: expect.stringContaining(words) } });
  expect(fiber.stack().slice(-2)).toEqual([
    { method: 'Attempt', at: { file: 'Test.cs', line: 5 } },
    { method: 'Run', at: { file: 'Test.cs', line: 6 } },
  ]);
});

it('recurses far deeper than JavaScript could, also through the library', () => {
  const loaded = load(`class Test {
    int depth;
    public override string ToString() => depth == 0 ? "end" : $"{new Test { depth = depth - 1 }}";
    static int Depth(int n) => n == 0 ? 0 : 1 + Depth(n - 1);
    static string Run() => Depth(90_000) + " " + new Test { depth = 15_000 };
  }`);
  expect(boot(loaded).finish().result).toBe('90000 end');
});

it('treats the names of JavaScript as plain names', () => {
  const loaded = load(`
    class __proto__ { public int __proto___ = 1, constructor = 2; public static int prototype = 3; public int toString() => 4; }
    class Test {
      int __proto__ = 5;
      static string Run() {
        var constructor = new global::__proto__();
        int valueOf() => constructor.constructor + global::__proto__.prototype;
        return $"{constructor.__proto___} {valueOf()} {constructor.toString()} {new Test().__proto__} {constructor}";
      }
    }`);
  expect(boot(loaded).finish().result).toBe('1 5 4 5 __proto__');
  expect(Object.keys(Object.prototype)).toEqual([]);
});
