import type { RunOptions, Scenario } from '../../src/engine/results';
import { stepsOf } from '../engine';

export const program = (text: string, options: RunOptions = {}): Scenario => ({
  kind: 'program',
  files: [{ name: 'Program.cs', text }],
  options,
});

export const allSteps = (scenario: Scenario) => stepsOf(scenario, { from: 0, count: 2000, needsTotal: true }).steps;

export function stepSaying(scenario: Scenario, words: string) {
  const steps = allSteps(scenario);
  const step = steps.find(({ sentence }) => sentence.includes(words));
  if (!step) throw new Error(`No step says "${words}":\n${steps.map(({ sentence }) => sentence).join('\n')}`);
  return step;
}
