import { readFileSync } from 'node:fs';
import type { RunOptions } from '../../src/engine';
import { showcase } from '../../src/site/playground/showcase';

export function scenarioOf(text: string, options: RunOptions) {
  return { kind: 'program', files: [{ name: 'Program.cs', text }], options } as const;
}

/** One of the playground's own examples, with its options and any others. */
export function showpiece(name: string, options: RunOptions = {}) {
  const text = readFileSync(`src/site/playground/showcase/${name}.cs`, 'utf8');
  return scenarioOf(text, { ...showcase.find((piece) => piece.name === name)?.options, ...options });
}
