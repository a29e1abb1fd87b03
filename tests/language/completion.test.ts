import { describe, expect, test } from 'vitest';
import { completionAt } from '../engine';
import { at, checks, inMethod, support } from './cursor';

const suggestions = (code: string) => completionAt(...at(code, support, checks)).suggestions;
const names = (code: string) => suggestions(code).map(({ name }) => name);
const words = (list: string) => list.split(' ').filter(Boolean);

function expectNames(code: string, offered: string, withheld: string) {
  const found = names(code);
  expect(words(offered).filter((name) => !found.includes(name))).toEqual([]);
  expect(words(withheld).filter((name) => found.includes(name))).toEqual([]);
}

describe('in a half-typed statement', () => {
  test.each([
    ['pending.§', 'Result ConfigureAwait IsCompleted ToString', 'Delay before await get_Result'],
    ['await Task.§', 'Delay WhenAll CompletedTask', 'Wait IsCompleted ReferenceEquals'],
    ['await Task.De§lay(1);', 'Delay', 'Wait'],
    ['names.§', 'Add Count Select Where', 'Unwrap'],
    ['before.§', 'CompareTo', 'Select MaxValue'],
    ['int.§', 'Parse MaxValue', 'CompareTo'],
    ['var n = names[0]?.§', 'Length', 'Add'],
    ['(await pending).§', 'CompareTo', 'Result'],
    ['CountAsync("a").§', 'Result', ''],
    ['this.§', 'stock Price CountAsync', 'title'],
    ['base.§', 'ToString', 'stock'],
    ['Shop.§', 'title', 'stock'],
    ['names.Select(name => name.§', 'Length', 'Add'],
    ['names.Select(name => name.Length).Where(n => n.§).ToList();', 'CompareTo', 'Length'],
    ['pending.ContinueWith(done => done.§', 'Result', ''],
    ['names.Join(names, left => left.§', 'Length', ''],
    ['await Task.Run(async () => {\n var text = "";\n text.§', 'Length', ''],
    ['await Task.Run(() => { names.§', 'Add', ''],
    ['if (token.§', 'IsCancellationRequested', ''],
    ['foreach (var name in names) {\n name.§', 'Length', ''],
    ['for (int i = 0; i < names.§', 'Count', ''],
    ['using var source = new CancellationTokenSource();\n source.§', 'Cancel Token', ''],
    ['try { } catch (AggregateException error) when (error.§', 'InnerExceptions', ''],
    ['Console.WriteLine($"{names.§}");', 'Count', ''],
    ['Console.WriteLine($"all {names.§");', 'Count', ''],
    ['Console.WriteLine($"all {names.§', 'Count', ''],
    ['var pair = (left: 1, right: ""); pair.§', 'left right Item1', ''],
    ['var made = new { Size = 1 }; made.§', 'Size', ''],
    ['var all = from name in names where name.§', 'Length', ''],
    ['names\n .Where(name => true)\n .§\n .ToList();', 'Select', 'Add'],
    ['System.Threading.§', 'Tasks Thread', 'Console'],
    ['var status = TaskStatus.§', 'Faulted', 'ToString'],
    ['§', 'before names stock title CountAsync await var int Task Shop Bank', 'after public'],
    ['be§', 'before', 'after'],
    ['var total = §', 'before', 'total'],
    ['int total = before + §', 'before', 'total'],
    ['aw§ CountAsync("a");', 'await', ''],
    ['await §', 'pending CountAsync', ''],
    ['{ int inner = 1; }\n §', 'before', 'inner'],
    ['§\n void Later() { }', 'Later', ''],
    ['if (int.TryParse("", out var parsed)) §', 'parsed', ''],
    ['var made = new §', 'List SemaphoreSlim Shop', 'before Console await'],
    ['var made = new List<§', 'int Shop', 'before'],
    ['var made = new Shop { §', 'Price stock', 'before CountAsync'],
    ['var made = new Shop { stock = 1, § };', 'Price', 'before'],
    ['var made = new Shop { Price = § };', 'before', ''],
    ['var made = new List<int> { § };', 'before', 'Capacity'],
  ])('%s', (body, offered, withheld) => expectNames(inMethod(body), offered, withheld));

  test.each([
    '// names.§',
    '/* § */',
    'var text = "names.§";',
    'var text = $"na§ {before}";',
    'var half = 1.§',
    'var big = 10§',
    'int cou§',
    'var resu§ = 1;',
    'foreach (var na§',
    'missing.§',
    'Console.WriteLine().§',
  ])('nothing is offered at %s', (body) => expect(names(inMethod(body))).toEqual([]));
});

test.each([
  ['§', 'Console await using class', ''],
  ['var gate = new SemaphoreSlim(1);\ngate.§', 'WaitAsync', ''],
  ['§\nnamespace Depot.Stock { class Crate { } }', 'Depot', 'Crate'],
  ['Depot.§\nnamespace Depot.Stock { class Crate { } }', 'Stock', ''],
  ['void Keep<TItem>(TI§ item) { }', 'TItem', ''],
  ['using System.§', 'Threading Diagnostics', ''],
  ['class A { public §\n void M() { } }', 'async static Task int', 'return'],
  ['class A { public async Ta§ }', 'Task', 'return'],
  ['class A { public as§ void M() { } }', 'async', ''],
  ['class A { void M(Canc§) { } }', 'CancellationToken', ''],
  ['class A<TItem> { TI§ }', 'TItem', ''],
  ['class A { int size; static void M() { § } }', 'M', 'size'],
  ['class A { void M(Task task) { await ta§ } }', 'task', ''],
  ['class A(string label) { int Size => label.§ }', 'Length', ''],
  ['class A(string label) { string M() => § }', 'label', ''],
  ['class A { static Task ready = Task.§ }', 'CompletedTask', ''],
  ['class A { const int Most = int.§; }', 'MaxValue', ''],
  ['class A { Task Task { get; } void M() { Task.§ } }', 'Delay IsCompleted', ''],
  ['class A { event Action Done; void M() { Done?.§ } }', 'Invoke', ''],
  ['record Order(int Id); class A { void M(Order order) { order.§ } }', 'Id', ''],
  [
    '"".§\nstatic class E { public static int Twice(this string s) => 2; public static int Half(this int n) => 1; }',
    'Twice',
    'Half',
  ],
  ['"".§\nstatic class E { public static int Size(this ReadOnlySpan<char> s) => s.Length; }', 'Size', ''],
  ['class A { int broken = ; Missing other; void M(string s) { s.§ } }', 'Length', ''],
])('elsewhere: %s', expectNames);

test('a suggestion has its signature and its line of documentation', () => {
  const result = suggestions(inMethod('pending.§')).find(({ name }) => name === 'Result');
  expect(result).toMatchObject({ kind: 'property', detail: 'int', signature: 'int Task<int>.Result { get; }' });
  expect(result?.doc).toMatch(/block/i);
  expect(suggestions('Bank.§').find(({ name }) => name === 'Pay')?.doc).toBe('Takes a second.');
});

test('a type’s own members come first, by name, then extension methods, then those of object', () => {
  const order = names(inMethod('names.§')).filter((name) => ['GetType', 'Any', 'Sort', 'Add'].includes(name));
  expect(order).toEqual(['Add', 'Sort', 'Any', 'GetType']);
});

test('the probe is offered to the checks, so it is the role that hides it', () => {
  const offered = (role: 'checks' | 'learner') =>
    completionAt([{ name: 'A.cs', role, text: 'AwaitLab.' }], 9).suggestions.some(({ name }) => name === 'Lab');
  expect([offered('checks'), offered('learner')]).toEqual([true, false]);
});

test('the word at the cursor is what gets replaced', () => {
  expect(completionAt(...at('await Task.De§')).start).toBe('await Task.'.length);
});

test('a type that is not imported names the using that it needs', () => {
  const stopwatch = (code: string) => suggestions(code).filter(({ name }) => name === 'Stopwatch');
  expect(stopwatch('§').map(({ needsUsing }) => needsUsing)).toEqual(['System.Diagnostics']);
  expect(stopwatch('using System.Diagnostics;\n§').map(({ needsUsing }) => needsUsing)).toEqual([undefined]);
});

test.each([
  '§',
  'Bank.§',
  'new Bank("").§',
  '"".§',
  'new §',
  'using §',
  'AwaitLab.§',
  'using AwaitLab;\nLab.§',
  'SecretChecks.§',
])('the checks, the probe and what is private to the support code stay hidden at %s', (code) =>
  expect(JSON.stringify(suggestions(code))).not.toMatch(/secret|InternalCount|"Lab"|\bLab\./i),
);
