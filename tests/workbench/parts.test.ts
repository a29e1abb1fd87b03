/** `ALL_PARTS=1 npx vitest run tests/workbench/parts.test.ts` tries every program, not a sample. It takes minutes. */
import { renameSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createEngine, type Engine } from '../../src/engine';
import { bundle } from '../../src/site/bundling/prebundle';
import { modulesOf, type Part, PartLoader } from '../../src/workbench/engine/parts';
import { faultOf } from '../../src/workbench/engine/protocol';
import { listPrograms } from '../oracle/corpus';
import { BuiltWorker } from './built-worker';
import { courseCalls } from './course-calls';

const whole = createEngine();
const triesAll = Boolean(process.env.ALL_PARTS);
const sample = <T>(all: readonly T[], every: number): T[] => all.filter((_, index) => triesAll || index % every === 0);
const program = (text: string) => [{ name: 'Program.cs', text }];

let files: Map<string, Uint8Array>;
let worker: BuiltWorker;

beforeAll(async () => {
  const { scripts } = await bundle(resolve('src/workbench/engine/worker.ts'));
  files = new Map(scripts.map(({ path, contents }) => [basename(path), contents]));
  worker = new BuiltWorker(files);
});

afterAll(() => worker.close());

/** Makes the call on a worker that has no parts yet, and on the whole engine. */
async function expectSame(call: (engine: Engine) => unknown) {
  const visit = await worker.visit(async (engine) => call(engine as never));
  expect(visit.result).toEqual(structuredClone(call(whole)));
  return visit;
}

describe('loading on demand gives what the whole engine gives', () => {
  const programs = listPrograms();
  const isRefused = ({ name }: { name: string }) => name.startsWith('refused/');
  for (const { name, files, setting, stdin } of new Set([
    ...sample(programs, 20),
    ...sample(programs.filter(isRefused), 3),
  ]))
    test(name, () => expectSame((engine) => engine.run(files, { ...setting, stdin })));

  for (const { name, button, make } of sample(courseCalls(), 151)) test(`${button} on ${name}`, () => expectSame(make));

  const text =
    'var client = new HttpClient();\nawait Task.Delay(5);\nConsole.WriteLine(new List<int>().GetEnumerator());';
  const scenario = { kind: 'program', files: program(text), options: {} } as const;
  const endOf = (word: string) => text.indexOf(word) + word.length;
  test.each<[string, (engine: Engine) => unknown]>([
    ['names', (engine) => engine.completionAt(program(`${text}\nHt`), text.length + 3)],
    ['members', (engine) => engine.completionAt(program(`${text}\nclient.`), text.length + 8)],
    ['members of a nested type', (engine) => engine.completionAt(program('new List<int>().GetEnumerator().'), 32)],
    ['a hover', (engine) => engine.hoverAt(program(text), endOf('Task.De'))],
    ['signatures', (engine) => engine.signatureHelpAt(program(text), endOf('Delay('))],
    ['remarks', (engine) => engine.review(program(`${text}\nTask.Delay(1);`))],
    ['steps', (engine) => engine.stepsOf(scenario, { from: 0, count: 20, needsTotal: true })],
    ['a timeline', (engine) => engine.timelineOf(scenario)],
    ['hosts', (engine) => engine.compareHosts(program(text), {})],
    ['portability', (engine) => engine.portabilityOf(program(text)[0])],
  ])('%s', (_name, call) => expectSame(call));
});

test('a program that uses HTTP and LINQ fetches at most 300 kB, and a plain one only the core', async () => {
  const plain = await expectSame((engine) => engine.run(program('await Task.Delay(1); Console.WriteLine(1);')));
  expect(plain.turns).toEqual([]);
  const text = `var client = new HttpClient();
    await Task.WhenAll(Enumerable.Range(1, 3).Select(page => client.GetStringAsync($"https://example.com/{page}")));`;
  const { turns, gzipBytes } = await expectSame((engine) => engine.run(program(text)));
  expect(turns.flat()).toEqual(expect.arrayContaining(['http', 'linq']));
  expect(gzipBytes).toBeLessThanOrEqual(300_000);
});

test('a part that does not arrive is named as a failed download, and the other parts still work', async () => {
  const broken = new BuiltWorker(files);
  const path = join(broken.folder, broken.fileNamed('part-regex'));
  renameSync(path, `${path}.gone`);
  try {
    await broken.visit(async (engine) => {
      const usesRegex = program('Console.WriteLine(System.Text.RegularExpressions.Regex.IsMatch("a", "a"));');
      const fault = await engine.run(usesRegex).then(() => undefined, faultOf);
      expect(fault).toEqual({ isDownload: true, detail: expect.stringContaining('"regex"') });
      expect((await engine.run(program('Console.Write(Enumerable.Range(1, 3).Sum());'))).stdout).toBe('6');
    });
  } finally {
    await broken.close();
  }
});

test('a call that swallows the signal is repeated all the same, on a new engine', async () => {
  const part: Part = { name: 'answer', fetch: async () => ({ default: [{ value: 42 }] }) };
  const loader = new PartLoader(
    (): { cached?: unknown } => ({}),
    () => {},
  );
  const result = await loader.call((engine) => {
    try {
      engine.cached ??= modulesOf(part)[0].value;
    } catch {
      engine.cached = 'a guess';
    }
    return engine.cached;
  });
  expect(result).toBe(42);
});

test('grading counts goals and schedules, and a search its schedules', () => {
  const race = 'await Task.WhenAll(Task.Run(() => Console.Write(1)), Task.Run(() => Console.Write(2)));';
  const fact = (name: string) => `[Fact(DisplayName = "${name}")] public async Task ${name}() { ${race} }`;
  const checks = `using Xunit; public class Checks { ${fact('First')} ${fact('Second')} }`;
  const seen: string[] = [];
  whole.grade({ hosts: ['console'], checks, allow: [] }, 'class Answer { }', {
    onProgress: ({ goal, goals, schedules }) => seen.push(`${goal}/${goals} ${schedules}`),
  });
  expect(seen).toEqual(expect.arrayContaining(['1/2 1', '1/2 2', '2/2 1', '2/2 2']));

  const counts: number[] = [];
  const { schedules } = whole.listOutcomes(program(race), { onProgress: (count) => counts.push(count) });
  expect(counts).toEqual(Array.from({ length: schedules }, (_, index) => index + 1));
});
