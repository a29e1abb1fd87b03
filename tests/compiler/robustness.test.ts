import { describe, expect, it } from 'vitest';
import { compile } from '../../src/compiler/compilation';
import { library } from '../engine';
import { listPrograms } from '../oracle/corpus';

function diagnose(text: string) {
  return compile([{ name: 'a.cs', text }], library, { needsEntryPoint: true }).diagnostics;
}

const nested = (open: string, middle: string, close: string) => (depth: number) =>
  open.repeat(depth) + middle + close.repeat(depth);
const value = (build: (depth: number) => string) => (depth: number) => `object x = ${build(depth)};`;

const deepPrograms = Object.entries({
  parentheses: value(nested('(', '1', ')')),
  sums: value(nested('', 'args.Length', ' + 1')),
  negations: value(nested('!', 'true', '')),
  casts: value(nested('(object)', '1', '')),
  calls: value(nested('Math.Abs(', '1', ')')),
  'call chains': value(nested('', '""', '.Trim()')),
  'conditional accesses': value(nested('', '""', '?.Trim()')),
  conditionals: value(nested('args == null ? 1 : ', '1', '')),
  lambdas: value(nested('() => ', '1', '')),
  'lambdas passed to overloads': value(nested('Task.Run(async () => await ', 'Task.Delay(1)', ')')),
  'interpolated strings': value(nested('$"{', '1', '}"')),
  'array initializers': value(nested('new[] { ', '1', ' }')),
  patterns: value((depth) => `args is ${nested('not (', 'null', ')')(depth)}`),
  'type arguments': (depth: number) => `${nested('List<', 'int', '>')(depth)} x;`,
  'array ranks': (depth: number) => `int${'[]'.repeat(depth)} x;`,
  blocks: nested('{', '', '}'),
  'else-ifs': nested('if (args == null) { } else ', '{ }', ''),
  'try blocks': nested('try { ', '', ' } finally { }'),
  classes: nested('class A { class B { ', '', ' } }'),
  namespaces: nested('namespace N { ', '', ' }'),
  'preprocessor conditions': (depth: number) => `#if ${nested('(', 'A', ')')(depth)}\n#endif`,
  'base classes': (depth: number) =>
    `${Array.from({ length: depth }, (_, index) => `class C${index} : C${index + 1} { }`).join('')} class C${depth} { }`,
});

describe('deep code', () => {
  it.each(deepPrograms)('compiles or refuses %s at any depth', { timeout: 120_000 }, (_, build) => {
    for (const depth of [60, 190, 390]) expect(() => diagnose(build(depth))).not.toThrow();
    expect(diagnose(build(2000)).map(({ code }) => code)).toContain('AL0002');
  });
});

/** Set MUTATIONS and MUTATION_SEED for a longer or different run. */
const mutations = Number(process.env.MUTATIONS ?? 400);

describe('mutated programs', () => {
  let state = Number(process.env.MUTATION_SEED ?? 1);
  const below = (bound: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % bound;
  };
  const texts = listPrograms().flatMap(({ files }) => files.map(({ text }) => text));

  /** Swapping words keeps most programs parsable, which is what takes a mutation as far as the binder. */
  function mutate(text: string): string {
    const kind = below(8);
    const tokens = [...text.matchAll(kind < 4 ? /\w+/g : /\w+|\S/g)];
    if (tokens.length === 0) return text;
    const { index, 0: victim } = tokens[below(tokens.length)];
    const [other] = tokens[below(tokens.length)];
    if (kind === 7) return text.slice(0, index);
    const replacement = kind === 6 ? '' : kind === 5 ? `${other} ${victim}` : other;
    return text.slice(0, index) + replacement + text.slice(index + victim.length);
  }

  it('give diagnostics inside the file, never a crash', { timeout: 0 }, () => {
    const faults: string[] = [];
    let rejected = 0;
    for (let round = 0; round < mutations; round++) {
      const text = mutate(texts[below(texts.length)]);
      try {
        const diagnostics = diagnose(text);
        if (diagnostics.length > 0) rejected++;
        const lines = text.split(/\r\n?|[\n\u0085\u2028\u2029]/).length;
        const stray = diagnostics.find(({ file, line, column }) => file !== 'a.cs' || line > lines || !(column >= 1));
        if (stray) faults.push(`${JSON.stringify(stray)}\n${text}`);
      } catch (error) {
        faults.push(`${error.stack}\n${text}`);
      }
    }
    expect(faults).toEqual([]);
    expect(rejected).toBeGreaterThan(mutations / 2);
  });
});
