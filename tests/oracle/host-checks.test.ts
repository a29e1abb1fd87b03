import { expect, test } from 'vitest';
import { contradiction } from './host-checks';

const expected = { host: 'wpf', outcomes: ['completed', 'deadlock'], prints: ['7'] };

test.each([
  [expected, { outcome: 'completed', stdout: '7\n' }, undefined],
  [expected, { outcome: 'timeout', stdout: '' }, undefined],
  [expected, { outcome: 'completed', stdout: '8\n' }, 'printed "8", which is not among the expected prints'],
  [expected, { outcome: 'crashed', stdout: '7\n' }, 'the outcome crashed is not among those expected'],
  [
    { ...expected, outcomes: ['completed'] },
    { outcome: 'timeout', stdout: '7\n' },
    'the outcome timeout is not among those expected',
  ],
])('a run on .NET is held against an expectation (%#)', (expectation, run, problem) => {
  expect(contradiction(expectation, run)).toBe(problem);
});
