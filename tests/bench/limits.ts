/**
 * What runaway programs cost before a limit stops them, and how cost grows below the limits:
 * `npx tsx tests/bench/limits.ts [runaways|repeats|growth] [PATTERN]`.
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { runaways } from '../limits/runaways';
import type { Use } from '../limits/uses';
import { workloads } from '../limits/workloads';
import type { Attempt, Measure } from './limits/attempt';

const target = { seconds: 15, megabytes: 1024, growth: 20 };

/** The heap that Node takes under a cap of 1 GiB, and less stack than a browser gives a worker. */
const flags = ['--max-old-space-size=512', '--stack-size=450'];

const repeatedUses: readonly Use[] = ['explore', 'grade', 'timeline', 'steps', 'hosts', 'outcomes', 'editor'];

/** One of each kind, since these uses only repeat what a run does. */
const repeated =
  /^(an endless loop( of Task.Yield)?|endless (recursion|printing|threads)|a doubling string|many big arrays|20,000 nested brackets|generic types that double when run)$/;

type Try = (attempt: Attempt) => Measure[];

const cost = ({ seconds, megabytes }: Measure): string => `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`;
const isWithin = ({ seconds, megabytes }: Measure): boolean => seconds < target.seconds && megabytes < target.megabytes;
const marked = (text: string, isMet: boolean): string => (isMet ? text : `**${text}**`);
const row = (...cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);

function heading(...cells: readonly string[]): void {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

const tables = {
  runaways(attempt, pattern) {
    heading('Runaway', 'Processor time, peak memory', 'Ending');
    const attempts: [string, Attempt][] = [
      ...runaways.map(({ name }): [string, Attempt] => [name, { kind: 'runaway', name, use: 'run' }]),
      ['a ZIP that inflates without end', { kind: 'zip' }],
      ['a link that inflates to 20 MB', { kind: 'link' }],
    ];
    for (const [name, each] of attempts.filter(([name]) => pattern.test(name))) {
      const [measure] = attempt(each);
      row(
        name,
        marked(cost(measure), isWithin(measure)),
        marked(measure.ending, /^(limit on line \d|refused)/.test(measure.ending)),
      );
    }
  },
  repeats(attempt, pattern) {
    heading('Runaway', ...repeatedUses);
    for (const { name } of runaways.filter(({ name }) => (pattern.test('') ? repeated : pattern).test(name))) {
      const measures = repeatedUses.flatMap((use) => attempt({ kind: 'runaway', name, use }));
      row(name, ...measures.map((measure) => marked(cost(measure), isWithin(measure))));
    }
  },
  growth(attempt, pattern) {
    heading('Input', 'Size', 'At that size', 'At ten times', 'Time grows by');
    for (const { name, size } of workloads.filter(({ name }) => pattern.test(name))) {
      const [small, large = small] = attempt({ kind: 'growth', name });
      const ratio = large.seconds / small.seconds;
      const [before, after] = [small, large].map(
        (each) => `${(each.seconds * 1000).toFixed(0)} ms, ${each.megabytes.toFixed(0)} MB`,
      );
      const growth =
        large.ending === 'completed' ? marked(ratio.toFixed(1), ratio < target.growth) : marked(large.ending, false);
      row(name, size.toLocaleString('en'), before, after, growth);
    }
  },
} satisfies Record<string, (attempt: Try, pattern: RegExp) => void>;

/** Prints Markdown tables, with whatever misses its target in bold. All three take about ten minutes. */
export function benchLimits(only?: string, pattern = /(?:)/): void {
  if (only && !Object.hasOwn(tables, only)) throw new Error(`The tables are ${Object.keys(tables).join(', ')}.`);
  const folder = mkdtempSync(join(tmpdir(), 'await-lab-limits-'));
  const outfile = join(folder, 'attempt.mjs');
  const attempt: Try = (what) => {
    const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...flags, outfile, JSON.stringify(what)], {
      encoding: 'utf8',
      timeout: 120_000,
    });
    if (status === 0) return JSON.parse(stdout);
    return [
      {
        seconds: Number.NaN,
        megabytes: Number.NaN,
        ending: /FATAL.*|\w*Error.*/.exec(stderr)?.[0].slice(0, 100) ?? `${signal}`,
      },
    ];
  };
  try {
    const entryPoints = [fileURLToPath(new URL('limits/attempt.ts', import.meta.url))];
    buildSync({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm' });
    for (const [name, print] of Object.entries(tables)) if (!only || name === only) print(attempt, pattern);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) benchLimits(process.argv[2], new RegExp(process.argv[3] ?? ''));
