import { describe, expect, test } from 'vitest';
import { runSchedule } from '../../src/explorer';
import { measure } from '../../src/runtime/measure';
import { prepare, run } from '../engine';

const filesOf = (text) => [{ name: 'Program.cs', text }];

const many = (count, task) => `await Task.WhenAll(Enumerable.Range(0, ${count}).Select(_ => ${task}));`;

describe('virtual time', () => {
  test.each([
    ['awaited delays overlap', many(100, 'Task.Delay(100)'), 4, 100],
    ['sleeping workers take turns', many(8, 'Task.Run(() => Thread.Sleep(100))'), 4, 200],
    ['more cores mean more workers', many(8, 'Task.Run(() => Thread.Sleep(100))'), 8, 100],
    ['a starved pool adds a worker after a second', many(5, 'Task.Run(() => Thread.Sleep(2000))'), 4, 3000],
    [
      'a raised minimum needs no wait',
      `ThreadPool.SetMinThreads(20, 1); ${many(20, 'Task.Run(() => Thread.Sleep(100))')}`,
      4,
      100,
    ],
    ['a worker in Wait is replaced at once', many(7, 'Task.Run(() => Task.Delay(100).Wait())'), 4, 100],
  ])('%s', (_, text, cores, virtualMs) => {
    expect(run(filesOf(text), { cores })).toMatchObject({ outcome: 'completed', virtualMs });
  });

  test('computation shares the cores', () => {
    const text =
      'var threads = Enumerable.Range(0, 4).Select(_ => new Thread(() => Thread.SpinWait(2_702_703))).ToList(); threads.ForEach(t => t.Start());';
    expect([1, 2, 4].map((cores) => run(filesOf(text), { cores }).virtualMs)).toEqual([400, 200, 100]);
  });

  test.each(['{ }', 'Thread.Yield();', 'await Task.Yield();'])('a loop that polls with %s lets time pass', (body) => {
    const text = `var timer = Task.Delay(50); while (!timer.IsCompleted) ${body}`;
    expect(run(filesOf(text))).toMatchObject({ outcome: 'completed', virtualMs: 50 });
  });
});

test('the measures of a run', () => {
  const text = `
    await Task.WhenAll(File.WriteAllTextAsync("a", "1"), File.WriteAllTextAsync("b", "2"));
    Task.WaitAll(Task.Run(() => Thread.Sleep(300)), Task.Run(() => Thread.Sleep(100)));`;
  const { trace, virtualMs } = runSchedule(prepare(filesOf(text), { host: 'wpf' }).subject);
  expect(measure(trace, virtualMs)).toMatchObject({
    longestUiFreezeMs: 300,
    blockedThreads: 3,
    blockedMs: 700,
    peakConcurrentIo: 2,
    ioCount: 2,
  });
});
