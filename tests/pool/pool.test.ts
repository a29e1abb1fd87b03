import { describe, expect, test } from 'vitest';
import { eventsOf } from '../../src/runtime/trace';
import { repeat, run } from '../engine';
import { allowedFactor, coreCounts, keyOf, readPoolRecording, simulate, workloads } from './workloads';

const filesOf = (text: string) => [{ name: 'Program.cs', text }];

function sizesOf(text: string, cores = 2) {
  const repeated = repeat({ kind: 'program', files: filesOf(text), options: { cores } });
  return eventsOf(repeated.run?.trace ?? [], 'pool-size');
}

const changesOf = (text: string) =>
  sizesOf(text)
    .filter(({ reason }) => reason !== 'queue')
    .map(({ ms, goal, reason }) => `${ms} ms: ${goal} ${reason}`);

const many = (count: number, body: string) =>
  `Task.WaitAll(Enumerable.Range(0, ${count}).Select(_ => Task.Run(() => ${body})).ToArray());`;

describe.each(coreCounts)('on %i cores, the time is close to real .NET’s', (cores) => {
  const { timings } = readPoolRecording();
  test.each(workloads)('$title', (workload) => {
    const ratio = simulate(workload, cores).ms / timings[keyOf(workload, cores)].ms;
    expect(Math.max(ratio, 1 / ratio)).toBeLessThanOrEqual(allowedFactor);
  });
});

describe('the trace follows the pool', () => {
  test('as starvation adds a thread a second', () => {
    expect(changesOf(many(4, 'Thread.Sleep(5000)'))).toEqual([
      '0 ms: 2 minimum',
      '1000 ms: 3 starvation',
      '2000 ms: 4 starvation',
    ]);
  });

  test('as it makes up for workers in Wait, ever more slowly', () => {
    expect(changesOf(many(6, 'Task.Delay(1000).Wait()')).slice(1, 6)).toEqual([
      '0 ms: 4 blocking',
      '25 ms: 5 blocking',
      '50 ms: 6 blocking',
      '100 ms: 7 blocking',
      '150 ms: 8 blocking',
    ]);
  });

  test('with one event for a burst of work', () => {
    const queue = sizesOf(many(6, 'Thread.Sleep(100)')).filter(({ reason }) => reason === 'queue');
    expect(queue.map(({ ms, waiting }) => [ms, waiting])).toEqual([
      [0, 4],
      [100, 2],
      [200, 0],
    ]);
  });
});

test('busy cores make the pool wait a second for each thread that it has', () => {
  const spin = '{ while (watch.ElapsedMilliseconds < 2600) Thread.SpinWait(10_000); }';
  expect(changesOf(`var watch = System.Diagnostics.Stopwatch.StartNew(); ${many(3, spin)}`)).toEqual([
    '0 ms: 2 minimum',
    '2500 ms: 3 starvation',
  ]);
});

test('idle workers leave after twenty seconds, and the pool has to grow again', () => {
  const burst = many(4, 'Thread.Sleep(3000)');
  const count = 'Console.Write($"{ThreadPool.ThreadCount} ");';
  const text = `${burst} ${count} Thread.Sleep(21_000); ${count} ${burst}`;
  expect(run(filesOf(text), { cores: 2 })).toMatchObject({ stdout: '4 0 ', virtualMs: 5000 + 21_000 + 5000 });
});
