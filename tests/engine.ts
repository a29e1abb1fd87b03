/** One engine for all the tests of a file, which also shows that no program's result depends on those before it. */
import { KeptLibrary } from '../src/compiler/kept-library';
import type { SourceFile } from '../src/compiler/source';
import { createEngine } from '../src/engine';
import * as programs from '../src/engine/programs';
import type { ExploreOptions, Scenario } from '../src/engine/results';
import * as scenarios from '../src/engine/scenario';
import { createLibrary } from '../src/library';

export type * from '../src/engine';
export { OptionError, ScheduleError } from '../src/engine';

// biome-ignore format: a list
export const {
  diagnose, advise, run, explore, runScenario, listGoals, grade, replayCheck,
  review, completionAt, hoverAt, signatureHelpAt, stepsOf, playMoves, studyPuzzle,
  timelineOf, windowView, serverView, compareHosts, listOutcomes, portabilityOf,
} = createEngine();

export const library = new KeptLibrary(createLibrary());

export const prepare = (files: readonly SourceFile[], options: ExploreOptions) =>
  programs.prepare(library, files, options);

export const repeat = (scenario: Scenario) => scenarios.repeat(library, scenario);
