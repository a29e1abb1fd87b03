import { expect, test } from 'vitest';
import { type RunOptions, serverView } from '../engine';
import { scenarioOf } from './programs';

const serve = (code: string, count: number, apartMs: number, options: RunOptions = {}) =>
  serverView(scenarioOf(code, { host: 'aspnetcore', cores: 2, requests: { count, apartMs }, ...options }));

test('requests that block take turns on the pool', () => {
  const model = serve('Thread.Sleep(100);', 5, 0);
  expect(model).toMatchObject({
    answered: 5,
    failed: 0,
    longestWaitMs: 200,
    latency: { medianMs: 200, slowestMs: 300 },
  });
  expect(model.pool).toEqual([
    { ms: 0, size: 2, inUse: 2, blocked: 2, queued: 3 },
    { ms: 100, size: 2, inUse: 2, blocked: 2, queued: 1 },
    { ms: 200, size: 2, inUse: 1, blocked: 1, queued: 0 },
    { ms: 300, size: 2, inUse: 0, blocked: 0, queued: 0 },
  ]);
});

test('requests get their threads in order of arrival', () => {
  const starts = serve('Thread.Sleep(100);', 20, 10).requests.map(({ startedMs = Number.NaN }) => startedMs);
  expect(starts).toEqual(starts.toSorted((a, b) => a - b));
});

test('requests that await hold no thread', () => {
  expect(serve('await Task.Delay(100);', 50, 0)).toMatchObject({
    longestWaitMs: 0,
    latency: { slowestMs: 100 },
    peak: { size: 2, blocked: 0, queued: 0 },
  });
});

test('a starved pool is seen to grow', () => {
  const { peak, pool } = serve('Thread.Sleep(5000);', 4, 0);
  expect([pool[0].size, peak.size, peak.blocked]).toEqual([2, 4, 4]);
});

test('failed requests and those never answered are told apart', () => {
  expect(serve('await Task.Delay(10); throw new Exception("no");', 3, 5)).toMatchObject({ answered: 0, failed: 3 });
  const hung = serve('F().Wait(); async Task F() => await Task.Delay(10);', 3, 5, { host: 'aspnet' });
  expect(hung).toMatchObject({ answered: 0, failed: 0, latency: undefined, peak: { blocked: 3 } });
  expect(hung.requests).toHaveLength(3);
});

test('code that sends its own requests is not counted as one', () => {
  const code = 'await AwaitLab.Simulate.Requests(3, 100, () => Task.Delay(10));';
  expect(serve(code, 0, 0, { requests: undefined })).toMatchObject({ answered: 3, latency: { slowestMs: 10 } });
  expect(serve('Thread.Sleep(5);', 0, 0, { requests: undefined })).toMatchObject({ answered: 1 });
});

test('a long run is thinned without losing its peak', () => {
  const { pool, peak } = serve('Thread.Sleep(3);', 1000, 1);
  expect(pool.length).toBeLessThanOrEqual(600);
  expect(peak.queued).toBeGreaterThan(0);
  expect(Math.max(...pool.map(({ queued }) => queued))).toBe(peak.queued);
});
