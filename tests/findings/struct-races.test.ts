/** The fields of a struct are separate variables in .NET. Only a use of the whole struct concerns them all. */
import { expect, test } from 'vitest';
import { explore } from '../engine';

const types = `struct Pair {
  public int A, B; public volatile bool Flag; public int P { get; set; }
  public void AddToA() => A++;
  public int ReadB() => B;
}
struct Outer { public Pair In; public int C; }
class Holder { public Pair Field; public static Pair Shared; public static void Add(ref int n) => n++; }`;

function outcomesOf(first: string, second: string, last = '') {
  const text = `Pair p = default; Outer o = default; var h = new Holder(); var all = new Pair[1]; var t = (X: 0, Y: 0);
    Task.WaitAll(Task.Run(() => { ${first}; }), Task.Run(() => { ${second}; })); ${last}\n${types}`;
  const { outcomes, exhaustive } = explore([{ name: 'a.cs', text }], {});
  expect(exhaustive).toBe(true);
  expect(outcomes[0].outcome).toBe('completed');
  return outcomes;
}

const kindsOf = (first: string, second: string): string[] => [
  ...new Set(outcomesOf(first, second).flatMap(({ findings }) => findings.map(({ kind }) => kind))),
];

test.each([
  ['p.A++', 'p.B++'],
  ['p.A = 1', 'int b = p.B'],
  ['p.P++', 'int a = p.A'],
  ['p.AddToA()', 'p.ReadB()'],
  ['h.Field.A++', 'h.Field.B = h.Field.B + 1'],
  ['Holder.Shared.A++', 'int b = Holder.Shared.B'],
  ['all[0].A++', 'all[0].B = all[0].B + 1'],
  ['t.X = 1', 't.Y = t.Y + 1'],
  ['o.In.A++', 'o.In.B = o.In.B + 1'],
  ['o.In = default', 'o.C = o.C + 1'],
  ['Holder.Add(ref h.Field.A)', 'Holder.Add(ref h.Field.B)'],
  ['Interlocked.Increment(ref p.A)', 'p.B++'],
  ['h.Field.A = 1; h.Field.Flag = true', 'if (h.Field.Flag) h.Field.A++'],
])('`%s` does not race with `%s`', (first, second) => {
  expect(kindsOf(first, second)).toEqual([]);
});

test.each([
  ['p.A++', 'p.A++'],
  ['p.A = 1', 'int a = p.A'],
  ['p.AddToA()', 'int a = p.A'],
  ['p.B = 1', 'p.ReadB()'],
  ['p.A = 1', 'Pair copy = p'],
  ['p = default', 'int b = p.B'],
  ['h.Field.A = 1', 'h.Field = default'],
  ['all[0].A = 1', 'int a = all[0].A'],
  ['o.In.A = 1', 'int a = o.In.A'],
  ['o.In.A = 1', 'Pair copy = o.In'],
  ['o = default', 'int b = o.In.B'],
  ['Holder.Add(ref h.Field.A)', 'int a = h.Field.A'],
  ['Interlocked.Increment(ref p.A)', 'p = default'],
  ['Interlocked.Increment(ref p.A); h.Field.A++', 'Interlocked.Increment(ref p.B); h.Field.A++'],
])('`%s` races with `%s`', (first, second) => {
  expect(kindsOf(first, second)).toEqual(['data-race']);
});

test('an update of one field can be lost, and a copy can fall between two', () => {
  const prints = (first: string, second: string, last: string): string[] =>
    outcomesOf(first, second, last)
      .map(({ stdout }) => stdout)
      .sort();
  expect(prints('h.Field.A++', 'h.Field.A++', 'Console.Write(h.Field.A);')).toEqual(['1', '2']);
  expect(prints('p.A = 1; p.B = 1', 'Pair copy = p; Console.Write(copy.A + copy.B)', '')).toEqual(['0', '1', '2']);
});
