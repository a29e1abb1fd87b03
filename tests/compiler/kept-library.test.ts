import { expect, test } from 'vitest';
import { compile } from '../../src/compiler/compilation';
import { KeptLibrary } from '../../src/compiler/kept-library';
import { createEngine, run } from '../../src/engine';
import { createLibrary } from '../../src/library';

const filesOf = (text: string) => [{ name: 'Program.cs', text }];

test('a program sees nothing of those that the engine ran before it', () => {
  const programs = [
    'Console.Write(new List<Order> { new() }.Sum(o => o.N) + 1.Twice()); class Order { public int N = 1; } static class E { public static int Twice(this int n) => 2 * n; }',
    'Console.Write(new List<Order> { new() }[0]); record struct Order(string Name);',
    'Console.Write(1.Twice()); Order order;',
    'Console.Write(new { a = 1 }); Console.Write(Task.Delay(1).Id); Console.Write(Random.Shared.Next()); Environment.ExitCode = 3;',
    'Console.Write(new { b = 1 }); Console.Write(Task.Delay(1).Id); Console.Write(Random.Shared.Next());',
    'Console.Write(Enumerable.Range(0, 2).Count()); namespace System.Linq { static class Enumerable { public static int[] Range(int a, int b) => [1, 2, 3]; public static int Count(this int[] a) => 9; } }',
    'Console.Write(Enumerable.Range(0, 2).Count());',
  ].map(filesOf);
  const engine = createEngine();
  const alone = programs.map((files) => run(files));
  expect(alone.map(({ outcome }) => outcome).filter((outcome) => outcome !== 'completed')).toEqual(['compile-error']);
  expect(programs.map((files) => engine.run(files))).toEqual(alone);
});

test('the library is compiled once for many programs, and again before it holds too many', () => {
  const library = new KeptLibrary(createLibrary());
  const cores = Array.from(
    { length: 150 },
    () => compile(filesOf('class Order { }'), library, { needsEntryPoint: false }).program?.core,
  );
  expect(new Set(cores).size).toBe(2);
});
