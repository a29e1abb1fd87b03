import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { showcase } from '../../src/site/playground/showcase';
import { runScenario, serverView } from '../engine';
import { scenarioOf, showpiece } from '../views/programs';

const expected: Record<string, readonly string[]> = {
  breakfast: ['completed'],
  'lost-update': ['completed', 'data-race'],
  'two-locks': ['completed'],
  'blocked-result': ['deadlock', 'deadlock'],
  'two-buttons': ['completed'],
  'starved-server': ['completed', 'pool-starvation'],
  'dropped-frames': ['completed', 'ui-freeze'],
  timeout: ['completed'],
  conveyor: ['completed'],
};

test('every file of the showcase is offered', () => {
  expect(readdirSync('src/site/playground/showcase').sort()).toEqual(showcase.map(({ name }) => `${name}.cs`).sort());
});

test.each(showcase)('$name shows what it is there for', ({ name }) => {
  const { outcome, findings } = runScenario(showpiece(name));
  expect([outcome, ...new Set(findings.map(({ kind }) => kind))]).toEqual(expected[name]);
});

test.each([
  ['lost-update', /^ {4}sold\+\+;/gm, 'Interlocked.Increment(ref sold);'],
  ['starved-server', /^Thread\.Sleep\(\d+\);/gm, 'await Task.Delay(400);'],
  ['dropped-frames', /^BuildLevel\(\);/gm, 'await Task.Run(BuildLevel);'],
])('the repair that %s suggests works', (name, fault, repair) => {
  const { files, options } = showpiece(name);
  expect(files[0].text).toContain(repair);
  expect(runScenario(scenarioOf(files[0].text.replace(fault, repair), options))).toMatchObject({
    outcome: 'completed',
    findings: [],
  });
});

test('the starved server keeps requests waiting for longer than they take', () => {
  expect(serverView(showpiece('starved-server')).longestWaitMs).toBeGreaterThan(1000);
});
