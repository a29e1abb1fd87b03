/** `unsupported` marks valid C# that the simulator does not model: a refusal, not the author's mistake. */
export type Severity = 'error' | 'warning' | 'unsupported';

/** Lines and columns count from 1; the end is exclusive. */
export interface Diagnostic {
  /** Roslyn's code (`CS1002`), or one of ours (`AL0001`). */
  readonly code: string;
  readonly severity: Severity;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly message: string;
  /** What it means and what to try, in plain words. */
  readonly explanation: string;
}
