/** What the outside world does to a program while it runs. */

export interface ScriptedClick {
  /** The button's number in the trace, or its name, or else its caption. */
  readonly button: number | string;
  /** Virtual time since the program began. */
  readonly atMs: number;
}

/** `Main` is called once for each request. The first arrives at once. */
export interface ScriptedRequests {
  readonly count: number;
  readonly apartMs: number;
}

export interface Script {
  /** For a host that has a UI thread. */
  readonly clicks?: readonly ScriptedClick[];
  /** For a server host. Without it there is one request. */
  readonly requests?: ScriptedRequests;
}

export const framesPerSecond = 60;

export const maxCores = 256;

export const scriptLimits = { clicks: 200, requests: 5000, ms: 3_600_000 } as const;
