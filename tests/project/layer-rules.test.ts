import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

/** Runs a tool, with this project's settings, on a project made of the given files. */
function runOn(files, tool, ...args) {
  const folder = mkdtempSync(join(tmpdir(), 'await-lab-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const file of ['.dependency-cruiser.cjs', 'tsconfig.json', 'tsconfig.engine.json'])
    cpSync(file, join(folder, file));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return spawnSync(process.execPath, [resolve('node_modules', tool), ...args], { cwd: folder, encoding: 'utf8' });
}

test('the import rules refuse each kind of wrong import, and nothing else', () => {
  const files = {
    'src/compiler/a.ts': "import type { B } from '../vm/b'; export type A = B;",
    'src/vm/b.ts': "import '../compiler/a'; export type B = 1;",
    'src/engine/index.ts': "import 'node:fs'; import '../vm/b';",
    'src/workbench/engine/worker.ts': "import '../../engine/index';",
    'src/workbench/Card.tsx': "import '../engine/index';",
  };
  const { status, stdout } = runOn(files, 'dependency-cruiser/bin/dependency-cruise.mjs', 'src', '--no-progress');
  expect(stdout).toMatch(/imports-point-inwards\S*: \S*src\/compiler\/a\.ts/);
  expect(stdout).toMatch(/no-node-in-the-browser\S*: \S*src\/engine\/index\.ts/);
  expect(stdout).toMatch(/engine-only-in-the-worker\S*: \S*src\/workbench\/Card\.tsx/);
  // The exit status is the number of violations.
  expect(status).toBe(3);
});

test("the engine's type check knows neither the DOM nor Node", () => {
  const files = { 'src/vm/a.ts': 'export const used = [document.title, process.pid, Math.PI];' };
  const { stdout } = runOn(files, 'typescript/bin/tsc', '-p', 'tsconfig.engine.json');
  expect(stdout.match(/Cannot find name '\w+'/g)).toEqual([
    "Cannot find name 'document'",
    "Cannot find name 'process'",
  ]);
});
