import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Fifo } from '../../src/runtime/fifo';

test('the queue acts as an array with push and shift', () => {
  const bursts = fc.array(fc.integer({ min: -100, max: 100 }), { maxLength: 12 });
  const agrees = (counts: number[]): void => {
    const queue = new Fifo<number>();
    const model: number[] = [];
    let next = 0;
    for (const count of counts) {
      for (let index = 0; index < count; index++) queue.add(model[model.push(next++) - 1]);
      expect(Array.from({ length: -count }, () => queue.take())).toEqual(
        Array.from({ length: -count }, () => model.shift()),
      );
      expect([queue.first, [...queue]]).toEqual([model[0], model]);
    }
  };
  fc.assert(fc.property(bursts, agrees), { seed: 1, numRuns: 50 });
});
