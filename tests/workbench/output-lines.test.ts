import { expect, test } from 'vitest';
import { toOutputLines } from '../../src/workbench/results/output-lines';

const chunk = (text, more = {}) => ({ text, stream: 'stdout', virtualMs: 0, thread: 'main thread', ...more });
const texts = (...chunks) => toOutputLines(chunks).map((line) => line.text);

test('a chunk is cut at its line breaks, and blank lines stay', () => {
  expect(texts(chunk('a\n\nb\r\n'), chunk('\n'), chunk('c'))).toEqual(['a', '', 'b', '', 'c']);
});

test('pieces of a line written together are joined', () => {
  expect(texts(chunk('a'), chunk(''), chunk('b', { virtualMs: 0.01 }), chunk('c\nd\n'))).toEqual(['abc', 'd']);
});

test.each([{ thread: 'pool thread 4' }, { virtualMs: 5 }, { stream: 'stderr' }])(
  'a change to %j starts a row',
  (change) => {
    expect(texts(chunk('a'), chunk('b\n', change))).toEqual(['a', 'b']);
    expect(texts(chunk('a'), chunk('\n', change))).toEqual(['a']);
  },
);
