import { describe, expect, it } from 'vitest';
import { boot, load } from './harness';

describe('pausing', () => {
  const mixed = load(`
    struct Point { public int X; public void Move() => X++; }
    class Faulty { int zero; public override string ToString() => "" + 1 / zero; }
    class Test {
      static string log = "<";
      static bool Note(string text) { log += text; return true; }
      static IEnumerable<int> Count() { try { yield return 1; yield return 2; } finally { Note("d"); } }
      static T Same<T>(T value, int depth) => depth == 0 ? value : Same(value, depth - 1);
      static string Run() {
        var points = new Point[1];
        Action move = () => points[0].Move();
        move += move;
        foreach (int n in Count()) { move(); Note("i" + n); break; }
        try {
          try { Note("" + new Faulty()); } finally { Note("f"); }
        } catch (DivideByZeroException) when (Note("w")) { Note("c"); }
        return log + Same(points[0], 3).X;
      }
    }`);

  it('gives the same result and step count however the run is sliced', () => {
    const runs = [Number.POSITIVE_INFINITY, 1, 2, 3, 7].map((slice) => {
      const { vm, finish } = boot(mixed);
      return { ...finish('Run', slice), steps: vm.steps };
    });
    for (const { result, steps } of runs) expect([result, steps]).toEqual(['<i1dwfc2', runs[0].steps]);
    expect(runs[0].slices).toBe(1);
    expect(runs[1].slices).toBeGreaterThan(100);
  });

  function interleave(text: string, lead: number) {
    const { vm, start, finish } = boot(load(text));
    const first = start('Change');
    let isRunning = true;
    for (let step = 0; step < lead && isRunning; step++) isRunning = vm.run(first.fiber, 1).kind === 'preempted';
    finish('Change');
    vm.run(first.fiber, 1000);
    return finish('Read').result;
  }

  const outcomes = (text: string) => new Set(Array.from({ length: 15 }, (_, lead) => interleave(text, lead)));

  it('can lose an increment of a shared field', () => {
    const text = 'class Test { static int n; static void Change() { n++; } static int Read() => n; }';
    expect(outcomes(text)).toEqual(new Set([1, 2]));
  });

  it('never loses a subscription to an event', () => {
    const text = `class Test {
      static event Action Raised;
      static void Handle() { }
      static void Change() { Raised += Handle; }
      static int Read() => Raised.GetInvocationList().Length;
    }`;
    expect(outcomes(text)).toEqual(new Set([2]));
  });
});

it('makes a second fiber wait for a static constructor', () => {
  const { vm, start } = boot(
    load(`
      class Slow { public static int Value; static Slow() { for (int i = 0; i < 100; i++) Value++; } }
      class Test { static int Run() => Slow.Value; }`),
  );
  const [first, second] = [start(), start()];
  vm.run(first.fiber, 100);
  expect(first.fiber.isInitializing).toBe(true);
  const stop = vm.run(second.fiber, 10_000);
  expect([stop.kind, stop.owner === first.fiber]).toEqual(['initializer', true]);
  expect(stop.isDone()).toBe(false);
  vm.run(first.fiber, 10_000);
  expect(stop.isDone()).toBe(true);
  vm.run(second.fiber, 10_000);
  expect([first.result, second.result]).toEqual([100, 100]);
});

it('leaves the stack whole when nothing catches an exception', () => {
  const { finish } = boot(
    load(`class Test {
      static bool cleaned;
      static int Inner(int[] items) => items[1];
      static void Run() {
        try { Inner(new int[1]); }
        finally { cleaned = true; }
      }
      static bool Read() => cleaned;
    }`),
  );
  const { stop, fiber } = finish();
  expect(stop.kind).toBe('unhandled');
  expect(stop.exception.thrownAt).toEqual({ file: 'Test.cs', line: 3 });
  expect(fiber.stack().map(({ method, at }) => `${method}:${at.line}`)).toEqual(['Inner:3', 'Run:5']);
  expect(finish('Read').result).toBe(false);
});

it('starts every machine from fresh static state', () => {
  const loaded = load('class Test { static int n = 5; static int Run() => ++n; }');
  expect([boot(loaded).finish().result, boot(loaded).finish().result]).toEqual([6, 6]);
});

describe('the memory observer', () => {
  const loaded = load(`class Test {
    static volatile bool flag;
    static readonly int[] items = new int[2];
    int Count { get; set; }
    static void Bump(ref int value) => value++;
    static int Run() {
      var test = new Test();
      int local = 1, constant = 2, shared = 0;
      Action add = () => shared = constant;
      add();
      Bump(ref local);
      Bump(ref items[1]);
      test.Count++;
      flag = true;
      (int, int) pair = (local, 0);
      return items[1] + test.Count;
    }
  }`);
  const expected = [
    'write shared:8',
    'write shared:9',
    'read items[]:5',
    'write items[]:5',
    'read Count:13',
    'write Count:13',
    'write volatile flag:14',
    'read items[]:16',
    'read Count:16',
  ];

  it('sees the accesses of user code that could race, and can hold each one back', () => {
    const { vm, start } = boot(loaded);
    const thread = start();
    const seen = [];
    let isAllowed = false;
    vm.observer = {
      access(_owner, _slot, isWrite, { name, isVolatile }) {
        if (isAllowed)
          seen.push(`${isWrite ? 'write' : 'read'} ${isVolatile ? 'volatile ' : ''}${name}:${thread.fiber.at.line}`);
        isAllowed = !isAllowed;
        return !isAllowed;
      },
    };
    let stops = 0;
    while (vm.run(thread.fiber, 10_000).kind === 'access') stops++;
    expect(seen).toEqual(expected);
    expect([stops, thread.result]).toEqual([expected.length, 2]);
  });
});
