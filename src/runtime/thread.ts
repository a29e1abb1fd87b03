import type { SourceLine } from '../compiler/source';
import type { Fiber } from '../vm/machine';
import type { ObjectValue } from '../vm/values';
import type { Flow } from './execution-context';
import type { TaskObject } from './tasks/task';
import type { ThreadRole } from './trace';
import type { Wait } from './waits';

const labels: Readonly<Record<ThreadRole, string>> = {
  main: 'main thread',
  ui: 'UI thread',
  host: 'server thread',
  pool: 'pool thread',
  dedicated: 'thread',
};

export class SimThread {
  fiber: Fiber | undefined;
  state: 'unstarted' | 'alive' | 'ended' = 'unstarted';
  /** The step in which it ended. */
  endStep = -1;
  isBackground: boolean;
  name: string | null;
  /** Its `System.Threading.Thread`, once C# has asked for it. */
  object: ObjectValue | undefined;
  wait: Wait | undefined;
  /** `Thread.Interrupt` was called, and the thread's next wait has yet to throw. */
  readonly interruption = { isPending: false };
  /** `SynchronizationContext.Current`. */
  context: ObjectValue | null = null;
  flow: Flow;
  /** The task whose delegate it is running. */
  task: TaskObject | undefined;
  /** How many continuations are nested on its stack. */
  inlineDepth = 0;
  /** The line whose call is running the outermost of them. */
  inlinedAt: SourceLine | undefined;

  constructor(
    readonly id: number,
    readonly role: ThreadRole,
    flow: Flow,
  ) {
    this.flow = flow;
    this.isBackground = role === 'pool';
    this.name = role === 'pool' ? '.NET TP Worker' : null;
  }

  get isPool(): boolean {
    return this.role === 'pool';
  }

  get label(): string {
    return labels[this.role] + (this.isPool || this.role === 'dedicated' ? ` ${this.id}` : '');
  }
}
