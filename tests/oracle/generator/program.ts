import type { Program } from '../corpus';
import { Dice } from './dice';
import { type Scope, withVariable } from './scope';
import { braces, functionDeclaration, LINE, show, statements } from './statements';
import { literal, TYPES } from './types';

const FUNCTIONS = 2;
const SECTIONS = 6;

const HELPERS = `
    static void Show(int line, object value) => Console.WriteLine(
        line + ": " + (value is char c ? "char " + (int)c : value is Exception e ? e.GetType().Name + " " + e.Message : value?.GetType().Name + " " + value));
    static string Cut(string text) => text.Length > 24 ? text.Substring(0, 24) : text;
    static T Noted<T>(T value) { Show(0, value); return value; }
    static T Replace<T>(ref T place, T value) { T old = place; place = value; return old; }
    static R Apply<T, R>(T value, Func<T, R> function) => function(value);
    static async Task<T> Yielded<T>(T value) { await Task.Yield(); return value; }
    static Task<T> Pooled<T>(T value) => Task.Run(() => value);
    static ValueTask<T> Ready<T>(T value) => new ValueTask<T>(value);
    static IEnumerable<T> Both<T>(T a, T b) { try { yield return a; yield return b; } finally { Show(0, "ended"); } }
    static async IAsyncEnumerable<T> BothAsync<T>(T a, T b) { try { yield return a; yield return await Yielded(b); } finally { Show(0, "ended"); } }

    class Resource(int line) : IDisposable, IAsyncDisposable
    {
        public void Dispose() => Show(line, "disposed");
        public async ValueTask DisposeAsync() => Show(line, await Yielded("disposed later"));
    }

    struct Pair
    {
        public int A;
        public long B;
        public Pair(int a, long b) { A = a; B = b; }
        public int Bump(int by) => A += by;
        public static Pair operator +(Pair left, Pair right) => new Pair(left.A + right.A, left.B ^ right.B);
        public override string ToString() => $"<{A} {B}>";
    }`;

/** A well-typed program that ends, and whose output does not depend on the schedule. */
export function generateProgram(seed: number): Program {
  const dice = new Dice(seed);
  let names = 0;
  let scope: Scope = {
    dice,
    freshName: (prefix) => `${prefix}${++names}`,
    variables: [],
    callables: [],
    canAwait: true,
    jumps: [],
  };
  const fields = ['static int[] slots = { 1, -2, 3, 4 };', 'static List<Action> later = new List<Action>();'];
  const main: string[] = [];
  for (const type of TYPES) {
    const [field, local] = [scope.freshName('s'), scope.freshName('v')];
    fields.push(`static ${type} ${field} = ${literal(dice, type)};`);
    main.push(`${type} ${local} = ${literal(dice, type)};`);
    scope = withVariable(withVariable(scope, field, type), local, type);
    if (type === 'Pair') scope = withVariable(withVariable(scope, `${local}.A`, 'int'), `${field}.B`, 'long');
  }
  for (let count = 0; count < FUNCTIONS; count++) {
    const declared = functionDeclaration(scope, 1);
    main.push(...declared.lines);
    scope = declared.scope;
  }
  for (let count = 0; count < SECTIONS; count++) main.push(...guarded(statements(scope, 2)));
  main.push('foreach (Action action in later)', ...guarded(['action();']));
  main.push(...scope.variables.map(({ text }) => show(text)), show('string.Join(",", slots)'));
  const members = [...fields, 'static async Task Main()', ...braces(main)];
  const lines = ['#pragma warning disable', 'class Program', ...braces(members).slice(0, -1), HELPERS, '}', ''];
  const text = lines.map((line, index) => line.replaceAll(LINE, String(index + 1))).join('\n');
  return { name: `seed-${seed}`, files: [{ name: 'Program.cs', text }] };
}

function guarded(lines: readonly string[]): string[] {
  return ['try', ...braces(lines), `catch (Exception e) { ${show('e')} }`];
}
