/** Times making and laying out a timeline against a plain run of the same program: `npx tsx tests/bench/timeline.ts`. */

import { barsOf } from '../../src/workbench/timeline/bars';
import { layOut } from '../../src/workbench/timeline/layout';
import { runScenario, type Scenario, timelineOf } from '../engine';
import { crowd, starved } from '../timeline/programs';

const rounds = 9;
const cases = { 'A starved pool': starved, '1,000 tasks': crowd(1000), '5,000 tasks': crowd(5000) };

function medianMs(work: () => unknown): number {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[rounds >> 1];
}

console.log('| Program | Spans | Bars drawn | Plain run | Timeline | Layout for one zoom |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const [name, text] of Object.entries(cases)) {
  const scenario: Scenario = { kind: 'program', files: [{ name: 'a.cs', text }], options: {} };
  const timeline = timelineOf(scenario);
  if (!timeline) throw new Error(`${name} does not compile.`);
  const draw = (): number => {
    const layout = layOut(timeline, { width: 800, zoom: 1, unfolded: {} });
    return layout.rows.flatMap((row) => (row.kind === 'group' ? [] : barsOf(layout, row, { left: 0, right: 800 })))
      .length;
  };
  const plain = medianMs(() => runScenario(scenario));
  const against = (ms: number): string => `${ms.toFixed(0)} ms (${(ms / plain).toFixed(2)}×)`;
  const cells = [name, timeline.spans.length.toLocaleString('en'), draw(), `${plain.toFixed(0)} ms`];
  console.log(`| ${[...cells, against(medianMs(() => timelineOf(scenario))), against(medianMs(draw))].join(' | ')} |`);
}
