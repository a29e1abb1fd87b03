import { expect, test } from 'vitest';
import { signatureHelpAt } from '../engine';
import { at, checks, inMethod, support } from './cursor';

const help = (body: string) => signatureHelpAt(...at(inMethod(body), support, checks));

/** The active overload, with its active parameter in «». */
function shown(body: string) {
  const found = help(body);
  if (!found) return null;
  const { signature, parameters, activeParameter } = found.signatures[found.active];
  if (activeParameter < 0) return signature;
  const [start, end] = parameters[activeParameter];
  return `${signature.slice(0, start)}«${signature.slice(start, end)}»${signature.slice(end)}`;
}

test.each([
  ['CountAsync(§', 'Task<int> Shop.CountAsync(«string name», int limit = 10)'],
  ['CountAsync("a, b", §', 'Task<int> Shop.CountAsync(string name, «int limit = 10»)'],
  ['CountAsync("a"§, 1);', 'Task<int> Shop.CountAsync(«string name», int limit = 10)'],
  ['CountAsync("a",§ 1);', 'Task<int> Shop.CountAsync(string name, «int limit = 10»)'],
  ['CountAsync(limit: §', 'Task<int> Shop.CountAsync(string name, «int limit = 10»)'],
  ['CountAsync(new Dictionary<int, int>().ToString()§', 'Task<int> Shop.CountAsync(«string name», int limit = 10)'],
  ['CountAsync(\n "a",\n §\n);', 'Task<int> Shop.CountAsync(string name, «int limit = 10»)'],
  ['CountAsync("a", 1, §', 'Task<int> Shop.CountAsync(string name, int limit = 10)'],
  ['await Task.Delay(100, §', 'Task Task.Delay(int millisecondsDelay, «CancellationToken cancellationToken»)'],
  ['await Task.Delay(TimeSpan.Zero, token§', 'Task Task.Delay(TimeSpan delay, «CancellationToken cancellationToken»)'],
  ['Console.WriteLine(names.Contains(§', 'bool List<string>.Contains(«string item»)'],
  ['Task.FromResult(1§);', 'Task<int> Task.FromResult<int>(«int result»)'],
  ['Task.FromResult<string>(§', 'Task<string> Task.FromResult<string>(«string result»)'],
  ['names.Take(3§', 'IEnumerable<string> IEnumerable<string>.Take<string>(«int count»)'],
  ['var gate = new SemaphoreSlim(1, §', 'new SemaphoreSlim(int initialCount, «int maxCount»)'],
  ['SemaphoreSlim gate = new(§', 'new SemaphoreSlim(«int initialCount»)'],
  ['void Log(params string[] lines) { }\n Log("a", "b", §', 'void Log(«params string[] lines»)'],
  ['Func<int, Task> work = null; work(§', 'Task Func<int, Task>.Invoke(«int arg»)'],
  ['CountAsync("a")§;', null],
  ['CountAsync§("a");', null],
  ['if (§', null],
  ['missing(§', null],
  ['Task.Run(() => { §\n });', null],
])('%s', (body, expected) => expect(shown(body)).toBe(expected));

test('private overloads of the support code stay hidden', () => {
  expect(help('Bank.Pay(§')?.signatures.map(({ signature }) => signature)).toEqual(['void Bank.Pay(string payee)']);
  expect(help('new Bank(§')?.signatures.map(({ signature }) => signature)).toEqual(['new Bank(string name)']);
});
