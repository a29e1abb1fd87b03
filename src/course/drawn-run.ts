import type { Scenario } from '../engine';
import { answerFiles } from '../grader/files';
import type { Page } from './course';

/** The run behind one side of a `<Load>`: the example of that name, or else what Run does with an exercise's answer. */
export function drawnRun(page: Page | undefined, name: string, answer: 'starter' | 'solution'): Scenario {
  const example = page?.examples.find((example) => example.name === name);
  if (example) {
    const files = [{ name: `${name}.cs`, text: example.program.text }];
    return { kind: 'program', files, options: { host: example.host } };
  }
  const exercise = page?.exercises.find((exercise) => exercise.name === name);
  if (exercise?.kind !== 'code') throw new Error(`This page has no example or code exercise "${name}" to draw.`);
  const { graded } = exercise;
  return { kind: 'program', files: answerFiles(graded, exercise[answer].text), options: { host: graded.hosts[0] } };
}
