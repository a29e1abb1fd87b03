import { expect, test } from 'vitest';
import { recordingDifferences, simulatorDifferences } from './differences';

const warning = { code: 'CS4014', severity: 'warning', file: 'a.cs', line: 2, column: 5, message: 'not awaited' };
const exception = { type: 'System.TimeoutException', message: 'slow' };
const recording = { outcome: 'crashed', exitCode: 134, stdout: 'a\nb\n', exception, diagnostics: [warning] };
const result = {
  ...recording,
  stderr: 'Unhandled exception. System.TimeoutException: slow\n   at Program.Main()\n',
  diagnostics: [{ ...warning, message: 'worded differently' }],
  findings: [],
};

test('a run that agrees has no differences, however it words its diagnostics', () => {
  expect(simulatorDifferences(recording, result)).toEqual([]);
});

test.each([
  [{ stdout: 'a\nc\n' }, 'stdout line 2: expected "b", got "c"'],
  [{ stdout: 'a\nb' }, 'stdout line 3: expected "", got the end'],
  [{ exitCode: 1 }, 'exitCode: expected 134, got 1'],
  [{ outcome: 'deadlock' }, 'outcome: expected crashed, got deadlock'],
  [{ stderr: 'Unhandled exception. System.TimeoutException: slower\n' }, 'stderr: expected'],
  [{ diagnostics: [] }, 'missing a.cs(2,5): warning CS4014'],
  [{ diagnostics: [warning, warning] }, 'extra a.cs(2,5): warning CS4014'],
  [{ diagnostics: [{ ...warning, column: 6 }] }, 'extra a.cs(2,6)'],
  [{ outcome: 'unsupported', diagnostics: [{ ...warning, severity: 'unsupported' }] }, 'a.cs(2,5): unsupported'],
])('%j is a difference', (change, expected) => {
  expect(simulatorDifferences(recording, { ...result, ...change })).toContainEqual(expect.stringContaining(expected));
});

test('two recordings differ when only their exceptions do', () => {
  const other = { ...recording, exception: { ...exception, message: 'fast' } };
  expect(recordingDifferences(recording, other)).toEqual([expect.stringContaining('fast')]);
});
