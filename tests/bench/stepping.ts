/** Times stepping against an ordinary run of the same program: `npx tsx tests/bench/stepping.ts`. */
import { readFileSync } from 'node:fs';
import type { Scenario } from '../../src/engine/results';
import { playMoves, runScenario, stepsOf, studyPuzzle } from '../engine';

const pageSize = 200;

const programs = {
  'A lesson example': readFileSync('content/contexts/result-deadlock/examples/awaited.cs', 'utf8'),
  '1,000 tasks':
    'await Task.WhenAll(Enumerable.Range(0, 1000).Select(async n => { await Task.Delay(n % 50 + 1); return n; }));',
  '20,000 awaits': 'for (int i = 0; i < 20_000; i++)\n    await Task.Yield();',
  'A loop of 2,000,000 rounds': 'int sum = 0;\nfor (int i = 0; i < 2_000_000; i++)\n    sum += i;\nConsole.Write(sum);',
};

function fastest(work: () => unknown): number {
  const times = Array.from({ length: 5 }, () => {
    const before = performance.now();
    work();
    return performance.now() - before;
  });
  return Math.min(...times);
}

console.log(
  '| Program | Steps | Ordinary run | First page, with the count | Last page |\n| --- | --: | --: | --: | --: |',
);
for (const [name, text] of Object.entries(programs)) {
  const scenario: Scenario = { kind: 'program', files: [{ name: 'Program.cs', text }], options: {} };
  const open = () => stepsOf(scenario, { from: 0, count: pageSize, needsTotal: true });
  const { total = 0 } = open();
  const plain = fastest(() => runScenario(scenario));
  const last = fastest(() => stepsOf(scenario, { from: Math.max(0, total - pageSize), count: pageSize }));
  const cell = (ms: number) => `${ms.toFixed(0)} ms (${(ms / plain).toFixed(1)}×)`;
  console.log(
    `| ${name} | ${total.toLocaleString('en')} | ${plain.toFixed(0)} ms | ${cell(fastest(open))} | ${cell(last)} |`,
  );
}

console.log('\n| Puzzle | Moves in the solution | Proof | Last move |\n| --- | --: | --: | --: |');
for (const name of ['lock-order', 'philosophers']) {
  const program = { name: 'Program.cs', text: readFileSync(`tests/stepping/puzzles/${name}.cs`, 'utf8') };
  const study = () => studyPuzzle({ program, host: 'console', goal: { outcome: 'deadlock' } }).found;
  const found = study();
  if (!found?.solution) throw new Error(`${name} has no solution.`);
  const { puzzle, solution } = found;
  const move = fastest(() => playMoves(puzzle, solution));
  console.log(`| ${name} | ${solution.length} | ${fastest(study).toFixed(0)} ms | ${move.toFixed(0)} ms |`);
}
