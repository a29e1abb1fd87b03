import { expect, test } from 'vitest';
import { markLearnerLines, markLines } from '../../src/workbench/code/marks';

const at = (file, line) => ({ text: '', at: { file, line } });
const finding = { lines: [3, 8], steps: [at('Answer.cs', 3), at('Support.cs', 5), { text: '' }, at('Answer.cs', 3)] };

test('a line carries the numbers of its steps, in its own file only', () => {
  expect(Object.fromEntries(markLearnerLines('Answer.cs', [], [finding]))).toEqual({ 3: '1,4', 8: '!' });
  expect(Object.fromEntries(markLines('Support.cs', [], [finding]))).toEqual({ 5: '2' });
});

test('errors are marked and warnings are not', () => {
  const diagnostics = ['error', 'warning', 'unsupported'].map((severity, line) => ({ file: 'A.cs', line, severity }));
  expect([...markLines('A.cs', diagnostics, []).keys()]).toEqual([0, 2]);
});
