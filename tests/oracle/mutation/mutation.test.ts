import { expect, test } from 'vitest';
import { mutate } from './edits';
import { compare } from './verdict';

const at = (code: string, line: number, severity = 'error') => ({
  code,
  severity,
  file: 'a.cs',
  line,
  column: 1,
  message: '',
});
const refusal = at('AL0001', 1, 'unsupported');

test.each([
  ['agrees', [at('CS0103', 1)], [at('CS0103', 1)]],
  ['agrees', [at('CS1002', 1), at('CS1513', 9)], [at('CS1002', 1)]],
  ['accepts what Roslyn rejects', [at('CS0103', 1)], []],
  ['rejects what Roslyn accepts', [], [at('CS0103', 1)]],
  ['refuses what Roslyn rejects', [at('CS0103', 1)], [refusal]],
  ['refuses what Roslyn accepts', [], [refusal]],
  ['differs in the first error', [at('CS0103', 1)], [at('CS0103', 2)]],
  ['differs in the first error', [at('CS1002', 1), at('CS1513', 9)], [at('CS1513', 9)]],
  ['differs in a later error', [at('CS0103', 1), at('CS0029', 2)], [at('CS0103', 1)]],
  ['differs in a later error', [at('CS1002', 1)], [at('CS1002', 1), at('CS1513', 9)]],
  ['differs in a warning', [at('CS4014', 1, 'warning')], []],
])('%s: Roslyn %j, ours %j', (verdict, roslyn, ours) => {
  expect(compare(roslyn, ours).verdict).toBe(verdict);
});

test('a seed always gives the same edit, which leaves comments alone', () => {
  const comment = '// await the static Task, and return it\n';
  const text = `${comment}static async Task Run(int count) { await Task.Delay(count); }\n`;
  const edit = (seed: number) => mutate([{ name: 'a/b', files: [{ name: 'b.cs', text }] }], seed);
  const mutants = Array.from({ length: 50 }, (_, seed) => edit(seed));
  expect(mutants.map((_, seed) => edit(seed))).toEqual(mutants);
  expect(new Set(mutants.map((mutant) => mutant.edit)).size).toBeGreaterThan(10);
  for (const { files } of mutants) {
    expect(files[0].text).not.toBe(text);
    expect(files[0].text.startsWith(comment)).toBe(true);
  }
});
