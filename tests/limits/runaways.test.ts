import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { maxInputBytes, readSource } from '../../src/cli/input';
import { compareHosts, createEngine, explore, grade } from '../../src/engine';
import { maxRunaways } from '../../src/explorer';
import { deepData, deepDeclarations } from './deep';
import { runaways } from './runaways';
import { lines } from './text';

const { run } = createEngine();
const filesOf = (text: string) => [{ name: 'Program.cs', text }];

function expectLimitWithLine({ outcome, diagnostics, findings }: ReturnType<typeof run>) {
  expect(outcome).toBe('limit');
  expect(diagnostics.find(({ code }) => code === 'AL0002')?.line ?? findings[0].lines[0]).toBeGreaterThan(0);
}

/** The others take seconds to reach their limit, so only the benchmark runs them. */
const quick =
  /^(20,000|a huge|huge|doubling|generic types that (deepen|explode|double when compiled)|a name|a doubling (string|StringB)|endless recursion$)/;

test.each(runaways.filter(({ name }) => quick.test(name)))('$name ends in a limit that has a line', ({ code, host }) =>
  expectLimitWithLine(run(filesOf(code), { host })),
);

test.each([
  ['a chain of cancelled continuations', deepData(10_000)],
  ['a chain of constants', deepDeclarations(5000)],
  ['a chain of using declarations', deepDeclarations(300)],
  ['a long interpolation', deepDeclarations(300)],
  ['a long switch expression', deepDeclarations(300)],
])('%s is a limit, not a failure of the engine', (name, programs) => expectLimitWithLine(run(filesOf(programs[name]))));

test.each(['forwards', 'backwards'])('a long chain of local functions compiles, written %s', (order) => {
  const functions = lines(100, (i) => `void F${i}() => F${i + 1}();`).split('\n');
  if (order === 'backwards') functions.reverse();
  const { diagnostics } = run(filesOf(`int n; F0();\nvoid F100() => n++;\n${functions.join('\n')}`));
  expect(diagnostics).toMatchObject([{ code: 'CS0165', line: 1 }]);
});

const devour = 'for (string s = "x"; ; ) s += s;';

test('no catch or finally sees a limit', () => {
  const result = run(
    filesOf(`try { ${devour} } catch { Console.Write("catch"); } finally { Console.Write("finally"); }`),
  );
  expect(result).toMatchObject({ outcome: 'limit', stdout: '' });
});

test('the command stops reading a file that is far too long', () => {
  const folder = mkdtempSync(join(tmpdir(), 'await-lab-long-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'long.cs'), Buffer.alloc(maxInputBytes + 1));
  expect(() => readSource(join(folder, 'long.cs'))).toThrow('long.cs is longer than 16 MiB.');
});

test('whatever repeats a run soon gives up on a runaway', () => {
  const racing = filesOf(
    `await Task.WhenAll(Enumerable.Range(0, 4).Select(i => Task.Run(() => Console.Write(i))));\n${devour}`,
  );
  expect(explore(racing)).toMatchObject({ schedules: maxRunaways, exhaustive: false });
  expect(compareHosts(racing, {}).flatMap(({ runs }) => runs)).toHaveLength(maxRunaways);

  const checks =
    'using Xunit; public class Checks { [Fact] public void A() => Answer.Go(); [Fact] public void B() { } }';
  const graded = grade(
    { hosts: ['console'], checks, allow: [] },
    `public class Answer { public static void Go() { ${devour} } }`,
  );
  expect(graded.checks).toMatchObject([
    { passed: false, findings: [{ kind: 'limit' }] },
    { passed: false, message: expect.stringMatching(/^Not checked/) },
  ]);
});
