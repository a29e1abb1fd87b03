import { expect, test } from 'vitest';
import { hoverAt } from '../engine';
import { at, checks, inMethod, support } from './cursor';

const hover = (code: string) => hoverAt(...at(code, support, checks));

test.each([
  ['§var count = CountAsync("a");', 'class Task<int>'],
  ['§var count = await CountAsync("a");', 'int'],
  ['var §count = await CountAsync("a")', '(local) int count'],
  ['var nested = Task.Factory.StartNew(async () => 1); _ = §nested;', '(local) Task<Task<int>> nested'],
  ['foreach (§var name in names) { }', 'string'],
  ['int.TryParse("", out §var parsed);', 'int'],
  ['var (§left, right) = (1, "");', '(local) int left'],
  ['names.Select(§name => name.Length);', '(parameter) string name'],
  ['pending.ContinueWith(done => §done.Id);', '(parameter) Task<int> done'],
  ['names.Select(name => name.§Length', 'int string.Length { get; }'],
  ['Task.§FromResult("a");', 'Task<string> Task.FromResult<string>(string result)'],
  [
    'names.§Select(name => name.Length);',
    'IEnumerable<int> IEnumerable<string>.Select<string, int>(Func<string, int> selector)',
  ],
  ['await Task.§Delay(1, token);', 'Task Task.Delay(int millisecondsDelay, CancellationToken cancellationToken)'],
  ['§CountAsync(limit: before++, name: title);', 'Task<int> Shop.CountAsync(string name, int limit = 10)'],
  ['§CountAsync(', 'Task<int> Shop.CountAsync(string name, int limit = 10)'],
  ['§await pending;', 'await Task<int> → int'],
  ['§await Task.WhenAll(pending, pending);', 'await Task<int[]> → int[]'],
  ['§await Task.Delay(1);', 'await Task → void'],
  ['Task.Run(async () §=> await pending);', '(lambda) Func<Task<int>>'],
  ['names.ForEach(§async name => await pending);', '(lambda) Action<string>'],
  ['§List<Task> all = new();', 'class List<Task>'],
  ['List<Task> all = §new();', 'new List<Task>()'],
  ['§Console.WriteLine();', 'class Console'],
  ['System.§Threading.Thread.Sleep(1);', 'namespace System.Threading'],
  ['§stock++;', 'int Shop.stock'],
  ['_ = int.§MaxValue;', 'const int int.MaxValue'],
  ['_ = $"{§before}";', '(local) int before'],
  ['_ = new Shop { §Price = 1 };', 'int Shop.Price { get; set; }'],
  ['_ = Bank.§Calls;', 'int Bank.Calls { get; }'],
  ['_ = §this;', 'class Shop'],
  ['int Twice(int §n) => n * 2;', '(parameter) int n'],
  ['§Func<int, Task> work;', 'delegate Task Func<int, Task>(int)'],
])('%s', (body, signature) => {
  expect(hover(inMethod(body))?.signature).toBe(signature);
});

test.each([
  ['class §Shop { }', 'class Shop'],
  ['class Shop { §Task<int> M() => null; }', 'class Task<int>'],
  ['class Shop { Task<int> §M(int n) => null; }', 'Task<int> Shop.M(int n)'],
  ['class Shop { int §Size { get; } }', 'int Shop.Size { get; }'],
  ['interface IShop { void M(int §n); }', '(parameter) int n'],
])('in a declaration: %s', (code, signature) => expect(hover(code)?.signature).toBe(signature));

test('it covers the word, and has the documentation', () => {
  const code = inMethod('await Coun§tAsync("a");');
  const start = code.indexOf('Coun§');
  expect(hover(code)).toMatchObject({ start, end: start + 'CountAsync'.length, doc: 'Counts what is left.' });
});

test('an async lambda that nobody can await says so', () => {
  expect(hover(inMethod('names.ForEach(§async name => await pending);'))?.doc).toContain('async void');
  expect(hover(inMethod('Task.Run(§async () => await pending);'))?.doc).toBe('');
});

test.each([
  '// §before',
  '_ = "§before";',
  '§missing();',
  '§var x = missing;',
  '§return;',
  '_ = Bank.§secretBalance;',
  '_ = Bank.§InternalCount;',
  'Bank.§SecretLedger ledger;',
  '§SecretChecks found;',
  'AwaitLab.§Lab probe;',
])('there is nothing to say at %s', (body) => expect(hover(inMethod(body))).toBeNull());
