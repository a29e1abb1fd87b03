/** The file that a learner hands in. It holds answers and no verdict. Later releases must still read version 1. */
import { asciiJson } from '../ascii-json';

export const handInFormat = 'await-lab-hand-in';

export const maxNameLength = 200;

export type Answer =
  | { readonly code: string }
  /** The output lines in the learner's order, or the one choice picked. */
  | { readonly prediction: readonly string[] }
  /** The index of each choice made in a `schedule` exercise. */
  | { readonly moves: readonly number[] };

/** At least one of the two is not empty. */
export interface Identity {
  readonly name: string;
  readonly id: string;
}

export interface HandIn {
  readonly course: string;
  readonly learner: Identity;
  /** ISO 8601, by the learner's clock. */
  readonly createdAt: string;
  /** By exercise id. */
  readonly answers: ReadonlyMap<string, Answer>;
}

export function writeHandIn({ course, learner, createdAt, answers }: HandIn): string {
  return asciiJson({
    format: handInFormat,
    version: 1,
    course,
    learner,
    createdAt,
    answers: Object.fromEntries(answers),
  });
}

/** It names the learner, so that a class's files can share a folder, in characters that any system accepts. */
export function handInFileName({ course, learner }: Pick<HandIn, 'course' | 'learner'>): string {
  const words = `${learner.name} ${learner.id}`.normalize('NFKC').match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const who = [...words.join('-').toLowerCase()].slice(0, 50).join('');
  return `${[course, 'hand-in', who].filter(Boolean).join('-')}.json`;
}
