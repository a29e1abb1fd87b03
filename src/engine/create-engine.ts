import { KeptLibrary } from '../compiler/kept-library';
import type { Library } from '../compiler/symbols/library-type';
import { createLibrary } from '../library';
import { advise } from './advice';
import { diagnoseExercise, grade, listGoals, replayCheck } from './exercises';
import { completionAt, hoverAt, review, signatureHelpAt } from './language';
import { diagnose, explore, run } from './programs';
import { runScenario } from './scenario';
import { playMoves, posePuzzle, stepsOf, studyPuzzle } from './stepping';
import { timelineOf } from './timeline';
import { serverView, windowView } from './views/host-views';
import { compareHosts } from './views/hosts';
import { listOutcomes } from './views/outcomes';
import { portabilityOf } from './views/portability';

// biome-ignore format: a list
const operations = {
  diagnose, advise, run, explore, runScenario,
  diagnoseExercise, grade, replayCheck,
  review, completionAt, hoverAt, signatureHelpAt,
  stepsOf, playMoves, posePuzzle, studyPuzzle,
  timelineOf, windowView, serverView, compareHosts, listOutcomes, portabilityOf,
};

type Operation = (library: Library, ...args: never[]) => unknown;

type WithoutLibrary<Given> = Given extends (library: Library, ...args: infer Args) => infer Result
  ? (...args: Args) => Result
  : never;

export type Engine = { readonly [Name in keyof typeof operations]: WithoutLibrary<(typeof operations)[Name]> } & {
  readonly listGoals: typeof listGoals;
};

function engineThat(perform: (operation: Operation, args: never[]) => unknown): Engine {
  const bound = Object.entries<Operation>(operations).map(([name, operation]) => [
    name,
    (...args: never[]): unknown => perform(operation, args),
  ]);
  return { ...Object.fromEntries(bound), listGoals };
}

/** For many calls: it compiles the library's code once. No call's result depends on those before it. */
export function createEngine(library: Library = createLibrary()): Engine {
  const kept = new KeptLibrary(library);
  return engineThat((operation, args) => {
    try {
      return operation(kept, ...args);
    } catch (error) {
      kept.forget();
      throw error;
    }
  });
}

/** For a single call: it keeps nothing. */
export const coldEngine: Engine = engineThat((operation, args) => operation(createLibrary(), ...args));
