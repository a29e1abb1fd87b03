import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exploreSchedules, runSchedule } from '../../src/explorer';
import { preemptAtRandom, programs, search, subjectOf, tryEverything } from './generated';

/** For a long run: `PROGRAMS=2000 SEED=7 npx vitest run tests/explorer/reduction.test.ts`. */
const numRuns = Number(process.env.PROGRAMS ?? 30);
const settings = { seed: Number(process.env.SEED ?? 1), numRuns, endOnFailure: true };
const timeout = 600_000 + numRuns * 2000;

describe('on generated programs', { timeout }, () => {
  test('reduction finds the same endings and races as trying every interleaving', () => {
    let compared = 0;
    const property = fc.property(fc.oneof(programs(1, 2), programs(2, 1)), (program) => {
      const subject = subjectOf(program);
      const everything = tryEverything(program, subject, 600);
      if (!everything) return;
      compared++;
      expect(search(subject)).toMatchObject({ seen: everything, exhaustive: true });
    });
    fc.assert(property, settings);
    expect(compared).toBeGreaterThan(numRuns / 3);
  });

  test('switching threads at random instructions shows nothing that an exhaustive search lacks', () => {
    let compared = 0;
    const property = fc.property(fc.oneof(programs(2, 2), programs(3, 1)), (program) => {
      const subject = subjectOf(program);
      const { seen, exhaustive } = search(subject, 600);
      if (!exhaustive) return;
      compared++;
      expect([...preemptAtRandom(subject, 56)].filter((ending) => !seen.has(ending))).toEqual([]);
    });
    fc.assert(property, settings);
    expect(compared).toBeGreaterThan(numRuns / 3);
  });

  test('every schedule, searched or sampled, replays to the same trace', () => {
    const property = fc.property(programs(3, 2), (program) => {
      const subject = subjectOf(program);
      const visit = (run) => {
        expect(JSON.stringify(runSchedule(subject, run.schedule))).toBe(JSON.stringify(run));
        return 'continue';
      };
      exploreSchedules(subject, visit, { maxSchedules: 12 });
    });
    fc.assert(property, { ...settings, numRuns: numRuns / 2 });
  });
});

test('on a full pool, a running task can get its work in between two calls of Task.Run', () => {
  const text = `
    Task first = Task.Run(async () => { await Task.Yield(); Console.Write("a"); });
    Task second = Task.Run(() => Console.Write("b"));
    Task.WaitAll(first, second);`;
  expect([...search(subjectOf({ text, cores: 1 })).seen].sort()).toEqual(['completed ab', 'completed ba']);
});

describe('the search needs few runs', () => {
  const searched = (text) => search(subjectOf({ text }));

  test('for work that shares nothing', () => {
    // The usual schedule, and one of the search.
    expect(
      searched(`
        int[] counts = new int[3];
        void Count(int slot) { for (int i = 0; i < 20; i++) Interlocked.Increment(ref counts[slot]); }
        Task.WaitAll(Task.Run(() => Count(0)), Task.Run(() => Count(1)), Task.Run(() => Count(2)));`),
    ).toMatchObject({ schedules: 2, exhaustive: true });
  });

  test('for three tasks that take one lock: one for each order', () => {
    expect(
      searched(`
        object gate = new();
        void Pass() { lock (gate) { } }
        Task.WaitAll(Task.Run(Pass), Task.Run(Pass), Task.Run(Pass));`),
    ).toMatchObject({ schedules: 1 + 6, exhaustive: true });
  });

  test.each([
    ['twenty timers that are due together', 'await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => Task.Delay(5)));'],
    ['twenty awaits on the pool', 'await Task.Delay(1); for (int i = 0; i < 20; i++) await Task.Run(() => { });'],
    [
      'a spin that lasts 200 ms',
      'var stop = new CancellationTokenSource(200); while (!stop.IsCancellationRequested) { }',
    ],
  ])('for %s', (_, text) => {
    const { schedules, exhaustive } = searched(text);
    expect(exhaustive).toBe(true);
    expect(schedules).toBeLessThan(10);
  });
});
