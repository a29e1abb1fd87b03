/** Names that mean something to JavaScript mean nothing to the simulator. */
import { describe, expect, test } from 'vitest';
import { noProgress } from '../../src/course/progress';
import { createEngine, type Scenario } from '../../src/engine';
import { readLink, writeLink } from '../../src/workbench/playground/link';
import { collectProgress, importProgress } from '../../src/workbench/progress/exchange';
import { readProgressFile, writeProgressFile } from '../../src/workbench/progress/progress-file';
import { FakeStorage, openTab } from '../workbench/fake-storage';

const engine = createEngine();
const filesOf = (text: string, name = 'Program.cs') => [{ name, text }];

/** Each uses the name `NAME`, and must do with any other name just what it does with that one. */
const programs = {
  declarations: `
    NAME.NAME<int> value = new();
    var tuple = (NAME: 1, other: new { NAME = NAME.Kind.NAME });
    Console.WriteLine($"{value} {tuple.NAME} {tuple.other} {Enum.Parse<NAME.Kind>("NAME")} {NAME.R.Of(NAME: 2)}");
    Console.WriteLine(typeof(NAME.R).GetProperty("NAME").Name + typeof(string).GetProperty("NAME"));
    goto NAME;
    NAME: Console.WriteLine(nameof(NAME));
    namespace NAME { class NAME<T> { } enum Kind { NAME } record R(int NAME) { public static R Of(int NAME) => new(NAME); } }`,
  directives: '#define NAME\n#if NAME\nConsole.WriteLine("NAME");\n#endif',
  'missing names': 'NAME(); "".NAME(); Task.NAME(); System.NAME x; Math.Abs(NAME: 1); _ = 1 is NAME;',
  'missing types': 'using NAME; [NAME] class C : NAME { NAME M() => null; }',
  collections: `
    var map = new Dictionary<string, int> { ["NAME"] = 1 };
    var shared = new System.Collections.Concurrent.ConcurrentDictionary<string, int>();
    Console.WriteLine($"{map["NAME"]} {shared.ContainsKey("NAME")} {new HashSet<string>().Contains("NAME")}");
    Console.WriteLine(new[] { "NAME" }.ToLookup(key => key)["NAME"].Count() + Environment.GetEnvironmentVariable("NAME"));
    Console.WriteLine(System.Text.RegularExpressions.Regex.Match("a", "(?<NAME>a)").Groups["NAME"].Value);
    Console.WriteLine($"{Enum.TryParse<DayOfWeek>("NAME", out _)} {bool.TryParse("NAME", out _)} {double.TryParse("NAME", out _)}");`,
  JSON: `
    using System.Text.Json;
    var map = JsonSerializer.Deserialize<Dictionary<string, R>>("{\\"NAME\\":{\\"NAME\\":1}}");
    Console.WriteLine(JsonSerializer.Serialize(map) + JsonDocument.Parse("{}").RootElement.TryGetProperty("NAME", out _));
    record R(int NAME);`,
  files: `
    Console.WriteLine(File.Exists("NAME") || Directory.Exists("NAME"));
    Directory.CreateDirectory("NAME");
    await File.WriteAllTextAsync("NAME/NAME", "NAME");
    Console.WriteLine(Directory.GetFiles("NAME")[0] + File.ReadAllText("NAME/NAME"));`,
  HTTP: `
    var request = new HttpRequestMessage(HttpMethod.Get, "NAME://example.com/NAME".Replace("NAME:", "https:"));
    Console.WriteLine(request.Headers.Contains("NAME"));
    request.Headers.Add("NAME", "NAME");
    Console.WriteLine(string.Concat(request.Headers.GetValues("NAME")) + (await new HttpClient().SendAsync(request)).StatusCode);`,
  controls: `
    var button = new System.Windows.Controls.Button { Name = "NAME", Content = "NAME" };
    button.Click += async (_, _) => await NAME();
    new System.Windows.Window { Title = "NAME", Content = button }.Show();
    async Task NAME() { var NAME = new Thread(() => Console.WriteLine(Thread.CurrentThread.Name)) { Name = "NAME" }; NAME.Start(); await Task.Delay(1); }`,
};

/** All that the engine says of a program, with the name taken out again. */
function everythingAbout(program: string, name: string): string {
  const text = program.replaceAll('NAME', name);
  const files = filesOf(text, name);
  const clicks = text.includes('Button') ? [{ button: name, atMs: 5 }] : undefined;
  const scenario: Scenario = { kind: 'program', files, options: clicks ? { host: 'wpf', clicks } : {} };
  const { outcome, stdout, findings } = engine.runScenario(scenario);
  const said = [
    outcome,
    stdout,
    findings,
    engine.review(files).map(({ code, message }) => code + message),
    engine.hoverAt(files, text.lastIndexOf(name) + 1),
    clicks && [
      engine.windowView(scenario),
      engine.timelineOf(scenario),
      engine.stepsOf(scenario, { from: 0, count: 30 }),
    ],
  ];
  return JSON.stringify(said).replaceAll(name, 'NAME');
}

describe.each(['__proto__', 'constructor', 'toString'])('%s is only text', (name) => {
  const harmless = name.replaceAll('o', 'q');

  test.each(Object.entries(programs))('in %s', (area, program) => {
    const expected = everythingAbout(program, harmless);
    expect(expected).toMatch(area.startsWith('missing') ? /^\["compile-error"/ : /^\["completed","[^"]/);
    expect(everythingAbout(program, name)).toBe(expected);
  });

  test('in suggestions', () => {
    const offers = (text: string) =>
      engine.completionAt(filesOf(text), text.length).suggestions.filter((offer) => offer.name === name);
    expect(offers(`int ${name} = 1; Console.Write(`)).toHaveLength(1);
    expect(offers('"".')).toEqual([]);
  });

  test('as an id in a progress file', () => {
    const file = { course: name, records: [{ id: name, progress: { ...noProgress, code: name } }] };
    const reading = readProgressFile(Buffer.from(writeProgressFile(file, new Date(0))), name);
    if (!('file' in reading)) throw new Error(reading.refusal.kind);
    const store = openTab(new FakeStorage());
    expect(importProgress(store, reading.file)).toEqual({ changed: [name], conflicts: [] });
    expect(collectProgress(store, name)).toEqual(file);
  });

  test('as the host of a link', () => {
    const link = writeLink({ name: 'a.cs', code: '', settings: { host: name as 'console', cores: 1 } });
    expect(() => readLink(link)).toThrow(
      expect.objectContaining({ fault: expect.objectContaining({ field: 'host' }) }),
    );
  });
});
