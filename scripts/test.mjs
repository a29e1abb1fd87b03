// Runs both test suites to their ends, and prints their combined totals last.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'await-lab-reports-'));
const report = join(folder, 'report.json');

const suites = [
  {
    name: 'Unit tests',
    args: ['node_modules/vitest/vitest.mjs', 'run', '--reporter=default', '--reporter=json', `--outputFile=${report}`],
    count: (json) => ({ passed: json.numPassedTests, failed: json.numFailedTests }),
  },
  {
    name: 'Browser tests',
    args: ['node_modules/@playwright/test/cli.js', 'test', '--reporter=list,json'],
    env: { PLAYWRIGHT_JSON_OUTPUT_FILE: report },
    count: ({ stats, suites }) => ({
      passed: stats.expected,
      failed: stats.unexpected + stats.flaky,
      skips: skipsIn(suites),
    }),
  },
];

/** The reasons that browser tests gave for being skipped. */
function skipsIn(suites = []) {
  const annotations = suites.flatMap(({ specs }) =>
    specs.flatMap(({ tests }) => tests.flatMap((test) => test.annotations)),
  );
  const reasons = annotations.filter(({ type }) => type === 'skip').map(({ description }) => description);
  return [...reasons, ...suites.flatMap((suite) => skipsIn(suite.suites))];
}

function runSuite({ name, args, env, count }) {
  rmSync(report, { force: true });
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } });
  const {
    passed,
    failed,
    skips = [],
  } = existsSync(report) ? count(JSON.parse(readFileSync(report, 'utf8'))) : { passed: 0, failed: 0 };
  // A suite can break outside any test: a file that does not load, a site that does not build.
  return { name, skips, passed, failed: status === 0 ? failed : Math.max(failed, 1) };
}

const results = suites.map(runSuite);
rmSync(folder, { recursive: true });

const total = (field) => results.reduce((sum, result) => sum + result[field], 0);
console.log();
for (const reason of new Set(results.flatMap(({ skips }) => skips))) console.log(`Skipped: ${reason}`);
for (const { name, passed, failed } of results) console.log(`${name}: ${passed} of ${passed + failed}`);
console.log(`${total('passed')} passed, ${total('failed')} failed`);
process.exitCode = total('failed') === 0 ? 0 : 1;
