import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completionAt, hoverAt, signatureHelpAt } from '../engine';
import { listPrograms } from '../oracle/corpus';

/** `LANGUAGE_RUNS=20000 npx vitest run tests/language/robustness` tries many more places. */
const numRuns = Number(process.env.LANGUAGE_RUNS ?? 150);

function askEverything(text: string, offset: number) {
  const files = [{ name: 'Program.cs', text }];
  expect(completionAt(files, offset).start).toBeLessThanOrEqual(offset);
  const hover = hoverAt(files, offset);
  if (hover) expect(hover.start <= offset && offset < hover.end).toBe(true);
  const help = signatureHelpAt(files, offset);
  if (help) expect(help.signatures[help.active]).toBeDefined();
}

const damages: Record<string, (text: string, offset: number) => string> = {
  none: (text) => text,
  restOfFile: (text, offset) => text.slice(0, offset),
  restOfLine: (text, offset) => text.slice(0, offset) + text.slice(offset).replace(/.*/, ''),
  fewCharacters: (text, offset) => text.slice(0, offset) + text.slice(offset + 7),
};

test('any place in any program of the corpus, whole or half-typed, gets an answer', { timeout: numRuns * 1000 }, () => {
  const programs = new Map(listPrograms().map(({ name, files }) => [name, files[0].text]));
  const property = fc.property(
    fc.constantFrom(...programs.keys()),
    fc.noBias(fc.nat()),
    fc.constantFrom(...Object.keys(damages)),
    (name, place, damage) => {
      const text = programs.get(name) ?? '';
      const offset = place % (text.length + 1);
      askEverything(damages[damage](text, offset), offset);
    },
  );
  fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
});

test.each([
  ['an empty file', ''],
  ['deep brackets', `var x = ${'('.repeat(5000)}a.`],
  ['deep strings', `var x = ${'$"{'.repeat(5000)}a.`],
  ['a long chain', `a${'.b()'.repeat(5000)}.`],
  ['a huge file', `${'// padding\n'.repeat(200_000)}a.`],
  ['a cycle of bases', 'class A : B { } class B : A { void M() { this.'],
])('so does %s', { timeout: 60_000 }, (_, text) => {
  for (const offset of new Set([0, Math.max(0, text.length - 2), text.length])) askEverything(text, offset);
});
