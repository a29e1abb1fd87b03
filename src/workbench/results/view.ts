import type { SourceLine } from '../../compiler/source';
import type { RunResult, Scenario } from '../../engine/results';

/** What every view of a run is given. A view asks the engine for the rest, by the scenario. */
export interface ViewProps {
  readonly scenario: Scenario;
  readonly result: RunResult;
  /** The source line that is picked, in the code or in any view. */
  readonly picked: SourceLine | null;
  /** The id of the view that is open until the reader chooses another. */
  readonly firstView?: string;
  onPick(line: SourceLine | null): void;
  /** Runs another scenario of the same code and shows it in place of this one: another host, schedule or click. */
  onOpen(scenario: Scenario): void;
}
