/** Explores buggy programs here and under Microsoft Coyote, which it installs from NuGet into .cache. */
import fs from 'node:fs';
import { buildSync } from 'esbuild';
import { v8Flags } from '../../src/cli/v8-flags';
import { pathOf, timeProcess } from './bundled';
import { coyoteVersion, installCoyote, type Trial, testWithCoyote } from './coyote/coyote-tool';
import type { OwnResult } from './coyote/own-side';
import { median, type Row, table, times, whole } from './row';

/** Each program with its right outputs. Any other output, a deadlock or a crash is its bug. */
const cases: Readonly<Record<string, readonly string[]>> = {
  'lost-update': ['2'],
  'lock-order': ['moved'],
  'three-philosophers': ['fed'],
  'check-then-act': ['0'],
  'transfer-seen-halfway': ['100'],
  'set-result-twice': ['1', '2'],
  'lost-pulse': ['woken'],
  'pulse-wakes-only-one': ['open'],
  'monitor-wait-behind-an-if': ['3'],
  'semaphores-in-opposite-order': ['moved'],
  'semaphore-of-two-excludes-nobody': ['2'],
  'get-or-add-runs-twice': ['1'],
  'singleton-without-a-lock': ['1'],
  'spin-lock-that-tests-then-sets': ['2'],
};

const trial: Trial = { seconds: 1.5, seeds: 5, maxSchedules: 200 };

const heading = {
  work: `Exploration, on ${Object.keys(cases).length} programs`,
  reach: "10 times Coyote's schedules a second on each",
};

const fileOf = (name: string): string => pathOf(`../programs/schedules/${name}.cs`);

const orNone = (schedules: number | null): string =>
  schedules === null || schedules === Infinity ? 'not found' : whole(schedules);

/** The engine in `build/` compiles for every exploration, so the explorer is bundled apart, in the same way. */
function bundleOwnSide(): string {
  const outfile = pathOf('../../.cache/coyote/own-side.mjs');
  const entryPoints = [pathOf('coyote/own-side.ts')];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    minifySyntax: true,
  });
  return outfile;
}

export function benchExploration(hasDotnet: boolean): Row {
  const ownSide = bundleOwnSide();
  const explore = (name: string): OwnResult => {
    const job = { text: fs.readFileSync(fileOf(name), 'utf8'), rightOutputs: cases[name], seconds: trial.seconds };
    return JSON.parse(timeProcess(process.execPath, [...v8Flags, ownSide, JSON.stringify(job)]).result);
  };
  if (!hasDotnet) {
    const speeds = Object.keys(cases).map((name) => explore(name).perSecond);
    return {
      ...heading,
      measured: `median ${whole(median(speeds))} a second, lowest ${whole(Math.min(...speeds))}`,
      holds: undefined,
    };
  }

  installCoyote();
  const results = Object.keys(cases).map((name) => {
    const [own, coyote] = [explore(name), testWithCoyote(fileOf(name), cases[name], trial)];
    const toBug = coyote.toBug.map((schedules) => schedules ?? Infinity);
    return { name, own, coyote, toBug, ratio: own.perSecond / coyote.perSecond };
  });
  const ratios = results.map(({ ratio }) => ratio);
  const foundHere = results.filter(({ own }) => own.toBug !== null);
  const foundByCoyote = results.filter(({ toBug }) => toBug.some(Number.isFinite));
  const details = table(
    ['Program', 'To the first bug: here', 'Coyote', 'Schedules a second: here', 'Coyote', 'Ratio'],
    results.map(({ name, own, coyote, toBug, ratio }) => [
      `\`${name}\``,
      orNone(own.toBug),
      orNone(median(toBug)),
      whole(own.perSecond),
      whole(coyote.perSecond),
      ratio.toFixed(1),
    ]),
  );
  return {
    ...heading,
    measured: `median ${times(median(ratios))}, lowest ${times(Math.min(...ratios))}`,
    holds: Math.min(...ratios) >= 10 && foundByCoyote.every((result) => foundHere.includes(result)),
    details: `${details}\n\nOf ${results.length} bugs, the explorer found ${foundHere.length} and Coyote ${coyoteVersion} found ${foundByCoyote.length}.`,
  };
}
