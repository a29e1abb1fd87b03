import { describe, expect, test } from 'vitest';
import { type Advice, advise, diagnose } from '../../engine';
import { readSamples } from './samples';

const filesOf = (text: string) => [{ name: 'Program.cs', text }];

function mark(text: string, advice: readonly Advice[]): string {
  const lines = text.split('\n');
  const insert = (line: number, column: number, bracket: string) => {
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + bracket + lines[line - 1].slice(column - 1);
  };
  for (const { line, column, endLine, endColumn } of advice.toReversed()) {
    insert(endLine, endColumn, '|]');
    insert(line, column, '[|');
  }
  return lines.join('\n');
}

describe.each(readSamples())('$kind', ({ kind, marked, text }) => {
  test('is given at exactly the marked places, and no other advice is', () => {
    expect(diagnose(filesOf(text)).filter(({ severity }) => severity !== 'warning')).toEqual([]);
    const advice = advise(filesOf(text));
    expect(mark(text, advice)).toBe(marked);
    expect([...new Set(advice.map((each) => each.kind))]).toEqual([kind]);
  });
});

test('advice says what is wrong, why, what to do and where to read on', () => {
  const text = 'var ids = new List<int>();\nParallel.ForEach(ids, async id => await Task.Delay(id));';
  expect(advise(filesOf(text))).toEqual([
    {
      kind: 'async-lambda-as-action',
      file: 'Program.cs',
      line: 2,
      column: 23,
      endLine: 2,
      endColumn: 34,
      message: 'This async lambda becomes Action<int>, which returns void, so it is async void.',
      explanation: expect.stringContaining('goes on at its first await'),
      remedy: 'Use await Parallel.ForEachAsync(...).',
      lesson: 'composing/async-lambdas',
    },
  ]);
});

test('a call that runs over several lines is marked at its head', () => {
  const text = 'Task.Run(() =>\n{\n});';
  expect(mark(text, advise(filesOf(text)))).toBe('[|Task.Run|](() =>\n{\n});');
});

test('there is none for code that does not compile, or that the learner cannot change', () => {
  const text = 'class Shop { async void Save() => await Task.Delay(1); }';
  expect(advise(filesOf(text))).toHaveLength(1);
  expect(advise(filesOf(`${text} class {`))).toEqual([]);
  expect(advise([{ name: 'Support.cs', text, role: 'support' }])).toEqual([]);
});
