import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  noProgress,
  parseProgress,
  progressKey,
  withCode,
  withReset,
  withResetUndone,
} from '../../src/course/progress';

test('version 1, as browsers hold it, opens', () => {
  const stored =
    '{"version":1,"code":"// mine","setAside":["// older"],"prediction":null,"graded":{"answer":"// mine","passed":true},"solved":true}';
  expect(parseProgress(stored)).toEqual(JSON.parse(stored));
});

test.each(['', 'null', '{"version":1', '{"version":1}', JSON.stringify({ ...noProgress, version: 2 })])(
  '%j is refused',
  (text) => expect(parseProgress(text)).toBeNull(),
);

test('no two courses share a key', () => {
  expect(progressKey('a:b', 'c/d')).not.toBe(progressKey('a', 'b:c/d'));
});

test('whatever Reset and Undo take out of the editor, Undo brings back', () => {
  const actions = fc.array(fc.constantFrom('reset', 'undo', 'a', 'b', 'c', 'starter'));
  const property = fc.property(actions, (sequence) => {
    let progress = noProgress;
    for (const action of sequence) {
      if (action !== 'reset' && action !== 'undo') {
        progress = withCode(progress, action, 'starter');
        continue;
      }
      const before = [progress.code, ...progress.setAside].filter((code) => code !== null);
      progress = action === 'reset' ? withReset(progress) : withResetUndone(progress);
      const reachable = [];
      for (let undone = progress, turn = 0; turn <= before.length; turn++, undone = withResetUndone(undone)) {
        reachable.push(undone.code);
      }
      expect(reachable).toEqual(expect.arrayContaining(before));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
