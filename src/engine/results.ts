import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { SourceFile, SourceLine } from '../compiler/source';
import type { Finding } from '../findings/finding';
import type { CheckResult, GradedExercise } from '../grader/exercise';
import type { HostName } from '../runtime/hosts/host-name';
import type { Script } from '../runtime/hosts/script';
import type { Outcome } from '../runtime/outcome';

export type { ScriptedClick, ScriptedRequests } from '../runtime/hosts/script';

export interface RunOptions extends Script {
  readonly host?: HostName;
  readonly cores?: number;
  /** A schedule id from an earlier result; the default chooser decides when absent. */
  readonly schedule?: string;
  /** What `Console.ReadLine` reads. A function is called once, when the program first reads. */
  readonly stdin?: string | (() => string);
}

/** A piece of output, with when and where it was written. */
export interface OutputChunk {
  readonly text: string;
  readonly stream: 'stdout' | 'stderr';
  readonly virtualMs: number;
  /** The writing thread as a learner knows it: "UI thread", "pool thread 4". */
  readonly thread: string;
  /** The line that wrote it. */
  readonly at?: SourceLine;
}

export interface RunResult {
  readonly outcome: Outcome;
  /** The process's exit code; null if it never started or never ended. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly output: readonly OutputChunk[];
  readonly virtualMs: number;
  readonly schedule: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly findings: readonly Finding[];
}

export interface ExploreOptions extends Omit<RunOptions, 'schedule'> {
  readonly maxSchedules?: number;
  /** Called after each schedule, with how many have been tried. */
  readonly onProgress?: (schedules: number) => void;
}

export interface ExploredOutcome {
  readonly outcome: Outcome;
  readonly stdout: string;
  readonly schedule: string;
  readonly findings: readonly Finding[];
}

export interface ExploreResult {
  readonly schedules: number;
  /** True only if no schedule was left out. */
  readonly exhaustive: boolean;
  /** `search` if only the systematic search was needed; `sampling` if random and priority-based schedules had to follow it. */
  readonly strategy?: 'search' | 'sampling';
  readonly diagnostics: readonly Diagnostic[];
  /** Each distinct pair of outcome and output, once. */
  readonly outcomes: readonly ExploredOutcome[];
}

/** Everything that is needed to repeat one run: a program, or one check of an answer. */
export type Scenario =
  | { readonly kind: 'program'; readonly files: readonly SourceFile[]; readonly options: RunOptions }
  | {
      readonly kind: 'check';
      readonly exercise: GradedExercise;
      readonly answer: string;
      readonly check: Pick<CheckResult, 'name' | 'host' | 'schedule'>;
    };
