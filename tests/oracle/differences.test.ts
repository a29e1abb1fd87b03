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

test.each([
  ['CS1002', 'CS1513', 2, 5, true],
  ['CS1002', 'CS1003', 2, 9, true],
  ['CS1002', 'CS1022', 7, 1, true],
  ['CS1002', 'CS1003', 2, 4, false],
  ['CS1002', 'CS1002', 3, 9, false],
  ['CS0103', 'CS0103', 2, 9, false],
])('after %s at (2,5), leaving out %s at (%i,%i) is allowed: %s', (given, omitted, line, column, isAllowed) => {
  const first = { ...warning, severity: 'error', code: given };
  const rejected = { outcome: 'compile-error', exitCode: null, stdout: '' };
  const differences = simulatorDifferences(
    { ...rejected, diagnostics: [first, { ...first, code: omitted, line, column }] },
    { ...result, ...rejected, diagnostics: [first] },
  );
  expect(differences).toEqual(isAllowed ? [] : [expect.stringContaining(`missing a.cs(${line},${column})`)]);
});
