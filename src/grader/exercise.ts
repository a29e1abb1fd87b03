import type { Diagnostic } from '../compiler/diagnostics/diagnostic';
import type { SourceFile } from '../compiler/source';
import type { Finding, FindingKind } from '../findings/finding';
import type { HostName } from '../runtime/hosts/host-name';

/** All that the grader needs of a `code` exercise. Plain data, so that it can be sent to a worker. */
export interface GradedExercise {
  /** Every check runs on each of these. */
  readonly hosts: readonly HostName[];
  readonly checks: string;
  readonly support?: string;
  /** The answer's name, if it is one file of an application. */
  readonly file?: string;
  /** The application's other files, which count as support code. */
  readonly application?: readonly SourceFile[];
  /** What the checks use of an answer, to complete "The exercise expects ..." when they cannot find it. */
  readonly expects?: string;
  /** Findings that do not fail a check in this exercise. */
  readonly allow: readonly FindingKind[];
}

/** Work to leave out when many answers are graded. None of it changes whether a goal is met. */
export interface GradeOptions {
  /** The result is that of the goal with this name alone. */
  readonly onlyGoal?: string;
  /** The result ends with the first goal that is not met. */
  readonly stopsAtFailure?: boolean;
  /** A failure keeps the schedule on which it was found, however many thread switches that has. */
  readonly skipsShortening?: boolean;
  /** Called after each schedule. */
  readonly onProgress?: (progress: GradeProgress) => void;
}

export interface GradeProgress {
  /** The goal being checked, from 1. */
  readonly goal: number;
  readonly goals: number;
  /** How many have been tried for this goal. */
  readonly schedules: number;
}

export interface CheckResult {
  /** The `[Fact]`'s DisplayName: the goal that the learner sees. */
  readonly name: string;
  readonly passed: boolean;
  /** What happened, when it failed; empty otherwise. */
  readonly message: string;
  /** The schedule on which it failed, to replay with `host`; null if it passed or never ran. */
  readonly schedule: string | null;
  readonly host: HostName;
  readonly findings: readonly Finding[];
}

export interface GradeResult {
  readonly passed: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly checks: readonly CheckResult[];
}
