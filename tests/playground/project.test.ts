import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { projectOf } from '../../src/workbench/playground/project';
import { portabilityOf } from '../engine';

const notesOn = (text: string) => portabilityOf({ name: 'a.cs', text });

test('a project holds the code as it is, its input, and the cautions', () => {
  const code = 'Console.WriteLine("é");\r\n';
  const { fileName, zip } = projectOf({ name: 'ask.cs', code, settings: { host: 'console', cores: 2, stdin: 'Ada' } }, [
    'Mind the gap.',
  ]);
  const files = Object.fromEntries(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]));
  expect(fileName).toBe('ask.zip');
  expect(files).toEqual({
    'ask/Playground.csproj': expect.stringContaining('net10.0'),
    'ask/Program.cs': code,
    'ask/input.txt': 'Ada',
    'ask/README.md': expect.stringMatching(/dotnet run < input\.txt.*- Mind the gap\..*DOTNET_PROCESSOR_COUNT to 2/s),
  });
});

test.each([
  ['await Task.Delay(1); Console.WriteLine(new List<int> { 1 }.Sum());', []],
  ['using var reader = new StreamReader(new MemoryStream()); Console.Write(Path.Combine("a", "b"));', []],
  ['File.Delete("a"); class File { public static void Delete(string path) { } }', []],
  ['async Task F() => await new HttpClient().GetStringAsync("https://shop.invalid/"); await F();', ['network']],
  ['Func<string, string> read = File.ReadAllText;', ['disk']],
  ['await Task.Run(() => new StreamWriter("log.txt").Dispose());', ['disk']],
  [
    'Console.Write(1); class A { static HttpClient web = new(); bool B => Directory.Exists("a"); }',
    ['network', 'disk'],
  ],
])('the stand-ins of %s are %j', (text, kinds) => {
  expect(notesOn(text).map(({ kind }) => kind)).toEqual(kinds);
});

test('what a console project lacks is named by its line, even if nothing uses it', () => {
  expect(notesOn('using System.Text;\nusing System.Windows.Controls;\nConsole.Write(1);')).toEqual([
    { kind: 'missing', line: 2, code: 'using System.Windows.Controls;' },
  ]);
  expect(notesOn('Console.Write(1);\nvoid F(System.Windows.Threading.DispatcherTimer timer) { }')).toMatchObject([
    { kind: 'missing', line: 2 },
  ]);
});

test.each([
  'using Microsoft.EntityFrameworkCore; Console.Write(1); class Shop : DbContext { }',
  'UnityEngine.Debug.Log(1);',
  'using AwaitLab; Console.Write(1);',
  'using UnityEngine; Console.Write(1);',
  'Console.Write(System.Web.HttpContext.Current);',
  'await AwaitLab.Simulate.Requests(1, 0, () => { });',
  'System.Windows.MessageBox.Show("a");',
])('%s needs a stand-in', (text) => {
  expect(notesOn(text)).toMatchObject([{ kind: 'missing' }]);
});

test('an error is told apart from what the simulator cannot read', () => {
  expect(notesOn('\nint x = "a";')).toEqual([{ kind: 'error', line: 2 }]);
  expect(notesOn('System.Diagnostics.Process.Start("ls");')).toEqual([{ kind: 'unchecked', line: 1 }]);
});
