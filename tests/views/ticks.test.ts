import { expect, test } from 'vitest';
import { ticksUpTo } from '../../src/workbench/views/server/ticks';

test.each([
  [1, [0]],
  [780, [0, 200, 400, 600]],
  [2090, [0, 500, 1000, 1500]],
  [9474, [0, 2000, 4000, 6000, 8000]],
])('an axis of %d ms has the ticks %j', (lengthMs, ticks) => {
  expect(ticksUpTo(lengthMs)).toEqual(ticks);
});

test('an axis of any length has a few ticks, with room for their labels', () => {
  for (let lengthMs = 3; lengthMs < 1e7; lengthMs *= 1.07) {
    const ticks = ticksUpTo(lengthMs);
    expect(ticks.length).toBeGreaterThan(2);
    expect(ticks[1] / lengthMs).toBeGreaterThan(0.18);
    expect(Math.max(...ticks) / lengthMs).toBeLessThan(0.95);
  }
});
