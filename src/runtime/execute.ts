import type { SourceLine } from '../compiler/source';
import { isStackOverflow } from '../compiler/stack';
import type { MethodDefinition } from '../compiler/symbols/definitions';
import { createMachine } from '../vm/create-machine';
import type { LoadedProgram } from '../vm/loaded-program';
import { Halt } from '../vm/routine';
import type { Chooser } from './chooser';
import { finalState } from './final-state';
import type { HostName } from './hosts/host-name';
import type { Script } from './hosts/script';
import type { Outcome } from './outcome';
import { Runtime, stamped } from './runtime';
import type { StdinSource } from './stdin';
import type { Happening, TraceEvent } from './trace';

export const defaultCores = 4;

const tooDeep = "The program built a chain of tasks or values that passed the limit of the simulator's own stack.";

/** What to run, and where. */
export interface Subject extends Script {
  readonly program: LoadedProgram;
  /** Static, or an instance method of a class that has a parameterless constructor. The host waits for its task. */
  readonly entry: MethodDefinition;
  readonly host: HostName;
  readonly cores?: number;
  readonly stdin?: StdinSource;
  /** Given each run before it starts. */
  readonly watch?: (runtime: Runtime) => void;
}

export interface Execution {
  readonly outcome: Outcome;
  /** Null if the process never ended. */
  readonly exitCode: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly virtualMs: number;
  readonly trace: readonly TraceEvent[];
  /** How many instructions it took. */
  readonly steps: number;
  /** In words. */
  readonly allocated: number;
  /** What it did may depend on which pool thread ran which work. */
  readonly hasSeenWorker: boolean;
}

/** All that shapes a run besides its code and its choices, as text. A schedule id holds only while this stays the same. */
export function settingKey({ host, cores = defaultCores, clicks = [], requests }: Subject): string {
  const load = requests && requests.count > 1 ? [`${requests.count}x${requests.apartMs}`] : [];
  return [host, cores, ...clicks.map(({ button, atMs }) => `${JSON.stringify(button)}@${atMs}`), ...load].join(' ');
}

/** Runs the subject once, from fresh state. */
export function execute(subject: Subject, chooser: Chooser): Execution {
  const { program, entry, host, cores = defaultCores, stdin = '', clicks, requests } = subject;
  const runtime = new Runtime({ host, cores, stdin, clicks, requests }, chooser, (owner) =>
    createMachine(program, owner),
  );
  subject.watch?.(runtime);
  const { trace, process } = runtime;
  // Not through `record`, which may be what reached its limit.
  const conclude = (happening: Happening): void => {
    trace.push(stamped(happening, runtime.nowMs, runtime.thread.id));
  };
  let outcome: Outcome;
  try {
    runtime.threads.launch(runtime.thread, runtime.host.main(entry));
    runtime.scheduler.run();
    outcome = process.ending?.outcome ?? 'deadlock';
  } catch (error) {
    const halt = isStackOverflow(error) ? new Halt('limit', tooDeep) : error;
    if (!(halt instanceof Halt)) throw error;
    outcome = halt.outcome;
    conclude({ kind: 'halted', outcome, reason: halt.message, at: runtime.here ?? lastLineOf(trace) });
  }
  const ended = finalState(runtime, outcome);
  conclude(ended);
  return {
    outcome: ended.outcome,
    exitCode: process.ending?.exitCode ?? null,
    stdout: process.stdout,
    stderr: process.stderr,
    virtualMs: runtime.nowMs,
    trace,
    steps: runtime.vm.steps,
    allocated: runtime.vm.allocated,
    hasSeenWorker: runtime.hasSeenWorker,
  };
}

function lastLineOf(trace: readonly TraceEvent[]): SourceLine | undefined {
  const last = trace.findLast((event) => 'at' in event && event.at !== undefined);
  return last && 'at' in last ? last.at : undefined;
}
