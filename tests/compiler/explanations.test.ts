import { expect, test } from 'vitest';
import { compile } from '../../src/compiler/compilation';
import { library } from '../engine';

function diagnose(text: string) {
  return compile([{ name: 'a.cs', text }], library, { needsEntryPoint: true }).diagnostics;
}

test.each([
  ['Task.FromResult(args).Select(word => word);', 'CS0411', 'Await it first'],
  ['Task.FromResult("a").Trim();', 'CS1929', 'Await it first'],
  [
    'await Task.Run(() => { }, new CancellationTokenSource());',
    'CS1643',
    "Argument 2: cannot convert from 'CancellationTokenSource' to 'CancellationToken'",
  ],
  ['Task Work() => null; new Thread(Work);', 'CS1503', 'This method returns a task'],
  ['Console.WriteLine("hi”);', 'CS1010', 'curly quote'],
  ['Console.WriteLine($"hi”);', 'CS1039', 'curly quote'],
  ['```\nConsole.WriteLine();', 'CS1056', 'Backticks'],
  ['\u0421onsole.WriteLine();', 'CS0103', 'U+0421'],
])("%s has Roslyn's %s, and an explanation that names the cause", (text, code, cause) => {
  expect(diagnose(text)[0]).toMatchObject({ code, explanation: expect.stringContaining(cause) });
});

test.each([
  ['using System.Numerics; static T Zero<T>() where T : INumber<T> => T.Zero; Zero<int>();', 'INumber'],
  ['object pair = (1, 2); Console.WriteLine(pair is (1, 2));', 'positional pattern'],
  ['Console.WriteLine(args.CommonPrefixLength(args));', 'CommonPrefixLength'],
])('%s is refused, with no error beside the refusal', (text, construct) => {
  expect(diagnose(text).filter(({ severity }) => severity !== 'warning')).toMatchObject([
    { severity: 'unsupported', message: expect.stringContaining(construct) },
  ]);
});

test('a stand-in takes extension methods, and refuses a real member that it lacks', () => {
  const withCall = (call: string) =>
    diagnose(`using System.Windows.Forms; ${call}; static class E { public static void Flash(this Control c) { } }`);
  expect(withCall('new Button().Flash()')).toEqual([]);
  expect(withCall('new Button().Contains(null)')).toMatchObject([{ severity: 'unsupported' }]);
});
