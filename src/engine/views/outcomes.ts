import type { SourceFile } from '../../compiler/source';
import type { Library } from '../../compiler/symbols/library-type';
import { explore } from '../programs';
import type { ExploredOutcome, ExploreOptions } from '../results';
import { type Excerpt, excerptsOf } from './excerpts';

export interface ListedOutcome extends ExploredOutcome {
  readonly output: Excerpt;
  /** It is what the usual schedule gives. */
  readonly isUsual: boolean;
}

export interface OutcomeList {
  readonly schedules: number;
  readonly exhaustive: boolean;
  /** The usual one, then those that do not complete, then the rest in the order of their output. */
  readonly outcomes: readonly ListedOutcome[];
}

export function listOutcomes(library: Library, files: readonly SourceFile[], options: ExploreOptions): OutcomeList {
  const { schedules, exhaustive, outcomes } = explore(library, files, options);
  // The usual schedule is tried first.
  const [usual] = outcomes;
  const outputs = excerptsOf(outcomes.map(({ stdout }) => stdout));
  const listed = outcomes.map((found, index) => ({
    ...found,
    output: outputs[index],
    isUsual: found === usual,
  }));
  const rank = ({ isUsual, outcome }: ListedOutcome): number => (isUsual ? 0 : outcome === 'completed' ? 2 : 1);
  const byText = new Intl.Collator('en', { numeric: true });
  listed.sort((a, b) => rank(a) - rank(b) || byText.compare(a.stdout, b.stdout));
  return { schedules, exhaustive, outcomes: listed };
}
