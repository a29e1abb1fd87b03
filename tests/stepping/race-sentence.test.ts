import { expect, test } from 'vitest';
import { stepsOf } from '../engine';

test.each([
  ['an interlocked write', 'int n = 0;', 'n = 1', 'Interlocked.Increment(ref n);', 'write of n on line 3'],
  ["the library's read of an array", 'var n = new int[1];', 'n[0] = 1', 'n.Sum();', 'read of n[] on line 3'],
])('a race names its variable when the later access is %s', (_, declaration, first, second, told) => {
  const text = `${declaration}\n_ = Task.Run(() => ${first}); Thread.Sleep(50);\n${second}`;
  const { steps } = stepsOf({ kind: 'program', files: [{ name: 'a.cs', text }], options: {} }, { from: 0, count: 100 });
  expect(steps.find(({ sentence }) => sentence.includes('data race'))?.sentence).toContain(told);
});
