/**
 * Explores buggy programs here and under Microsoft Coyote, and prints a table: `npx tsx tests/bench/coyote.ts [NAME...]`.
 * It needs the .NET 10 SDK, and installs Coyote from NuGet into .cache.
 */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { coyoteVersion, installCoyote, type Trial, testWithCoyote } from './coyote/coyote-tool';
import type { OwnResult } from './coyote/own-side';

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

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Bundled as the command is, because tsx wraps every closure in a call that names it. */
const ownSide = pathOf('../../.cache/coyote/own-side.mjs');
buildSync({
  entryPoints: [pathOf('coyote/own-side.ts')],
  outfile: ownSide,
  bundle: true,
  format: 'esm',
  platform: 'node',
});
installCoyote();

function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

const whole = (number: number): string => Math.round(number).toLocaleString('en-US');
const orNone = (schedules: number | null): string =>
  schedules === null || schedules === Infinity ? 'not found' : whole(schedules);

const asked = process.argv.slice(2);
const rows = Object.entries(cases)
  .filter(([name]) => asked.length === 0 || asked.includes(name))
  .map(([name, rightOutputs]) => {
    const file = pathOf(`../programs/schedules/${name}.cs`);
    const job = JSON.stringify({ text: fs.readFileSync(file, 'utf8'), rightOutputs, seconds: trial.seconds });
    const own: OwnResult = JSON.parse(execFileSync(process.execPath, [ownSide, job], { encoding: 'utf8' }));
    const coyote = testWithCoyote(file, rightOutputs, trial);
    return { name, own, coyote, ratio: own.perSecond / coyote.perSecond };
  });

console.log('| Program | To the first bug: here | Coyote | Schedules a second: here | Coyote | Ratio |');
console.log('| --- | ---: | ---: | ---: | ---: | ---: |');
for (const { name, own, coyote, ratio } of rows) {
  const coyoteToBug = median(coyote.toBug.map((schedules) => schedules ?? Infinity));
  const cells = [
    orNone(own.toBug),
    orNone(coyoteToBug),
    whole(own.perSecond),
    whole(coyote.perSecond),
    ratio.toFixed(1),
  ];
  console.log(`| \`${name}\` | ${cells.join(' | ')} |`);
}
const ratios = rows.map(({ ratio }) => ratio);
const foundHere = rows.filter(({ own }) => own.toBug !== null);
const foundByCoyote = rows.filter(({ coyote }) => coyote.toBug.some((schedules) => schedules !== null));
console.log(`
Of ${rows.length} bugs, the explorer found ${foundHere.length} and Coyote ${coyoteVersion} found ${foundByCoyote.length}. \
The median ratio is ${median(ratios).toFixed(1)} and the lowest ${Math.min(...ratios).toFixed(1)}. \
Measured on ${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}, with Node ${process.versions.node}.`);
if (foundByCoyote.some((row) => !foundHere.includes(row))) process.exitCode = 1;
