/** Copies how a run stands into plain data. */
import type { SourceLine } from '../compiler/source';
import { taskStatus } from '../runtime/tasks/task';
import type { SimThread } from '../runtime/thread';
import type { CodeFrame } from '../vm/frames';
import { fieldsOf, localsOf, type NamedValue } from '../vm/inspect';
import { ArrayValue, ObjectValue, StructValue } from '../vm/values';
import type { Lookout } from './lookout';
import { queueName } from './names';
import {
  type FrameState,
  type Moment,
  type QueueState,
  type Some,
  type SuspendedMethod,
  some,
  type TaskState,
  type ThreadState,
  type VariableState,
} from './steps';
import type { Awaiting, KnownTask } from './task-book';
import { isOpen, resultOf, showException, showValue } from './values';
import { waitText } from './waits';

const most = { threads: 8, frames: 6, variables: 24, suspended: 8, tasks: 12, queued: 6, output: 1000 } as const;

/** The values that were shown of each frame, and of the static fields. */
type Shown = Map<CodeFrame | 'statics', Map<string, string>>;

/** Takes one picture after another, and marks what has changed since the last. */
export class Camera {
  private before: Shown = new Map();
  private now: Shown = new Map();

  constructor(private readonly lookout: Lookout) {}

  /** `actor` is the thread that has the turn. `resumed` is on it, although its frame has yet to be pushed. */
  take(actor: SimThread | undefined, resumed?: KnownTask): Moment {
    const { runtime } = this.lookout;
    this.before = this.now;
    this.now = new Map();
    const { stdout } = runtime;
    const statics = runtime.vm.staticFields().filter(({ field }) => field.owner.role === 'learner');
    const isOfOneType = statics.every(({ field }) => field.owner === statics[0].field.owner);
    return {
      ms: runtime.nowMs,
      threads: this.threads(actor, resumed),
      suspended: this.suspended(),
      tasks: this.tasks(),
      queues: this.queues(),
      statics: this.variables(
        'statics',
        statics.map((item) => (isOfOneType ? item : { ...item, name: `${item.field.owner.name}.${item.name}` })),
      ),
      output: stdout.slice(-most.output),
      isOutputCut: stdout.length > most.output,
    };
  }

  /** When there are too many, those with something to show come first. They keep their order all the same. */
  private threads(actor: SimThread | undefined, resumed: KnownTask | undefined): Some<ThreadState> {
    const { runtime } = this.lookout;
    // A server's first thread only waits for the requests to end.
    const all = [...runtime.threads.alive].filter((thread) => thread.role !== 'host' || thread === actor);
    const rank = (thread: SimThread): number =>
      thread === actor || thread.role === 'main' || thread.role === 'ui'
        ? 0
        : thread.isPool && !this.lookout.workOf(thread)
          ? 2
          : 1;
    const kept = all.length > most.threads ? all.toSorted((a, b) => rank(a) - rank(b)).slice(0, most.threads) : all;
    const describe = (thread: SimThread): ThreadState =>
      this.thread(thread, thread === actor, thread === actor ? resumed?.awaiting?.frame : undefined);
    return some(
      kept.toSorted((a, b) => a.id - b.id),
      all.length,
      most.threads,
      describe,
    );
  }

  private thread(thread: SimThread, isActor: boolean, entering: CodeFrame | undefined): ThreadState {
    const { lookout } = this;
    const { id, role, wait } = thread;
    const frames = [...(entering ? [entering] : []), ...lookout.names.shownFrames(thread)];
    const stack = some(frames, frames.length, most.frames, (frame) => this.frame(frame));
    const base = { id, role, label: lookout.names.label(thread), stack };
    const { scheduler, process } = lookout.runtime;
    const awaited = wait && wait.waitsFor === 'a task' ? wait.tasks?.().at(0) : undefined;
    const isWoken = awaited?.isCompleted || scheduler.ready.some((activity) => activity.thread === thread);
    if (wait && (isActor || !isWoken)) {
      return { ...base, state: wait.isHost ? 'idle' : 'blocked', detail: waitText(lookout, wait) };
    }
    const work = lookout.workOf(thread);
    if (process.ending || (!work && (thread.isPool || (role === 'ui' && !wait))))
      return { ...base, state: 'idle', detail: '' };
    return {
      ...base,
      state: isActor ? 'running' : 'ready',
      detail: frames.length === 0 && work ? `handles ${work}` : '',
    };
  }

  private frame(frame: CodeFrame): FrameState {
    const variables = localsOf(frame).flatMap((variable): NamedValue[] => {
      const { name, value } = variable;
      if (name === 'args' && value instanceof ArrayValue && value.items.length === 0) return [];
      if (name !== 'this' || !(value instanceof ObjectValue || value instanceof StructValue)) return [variable];
      return fieldsOf(value).flatMap((field) => (isOpen(field.field) ? { ...field, name: `this.${field.name}` } : []));
    });
    const isOwn = this.lookout.names.isOwn(frame.line);
    return {
      method: frame.procedure.code.name,
      at: frame.line as SourceLine,
      variables: this.variables(frame, isOwn ? variables : []),
    };
  }

  private variables(holder: CodeFrame | 'statics', variables: readonly NamedValue[]): Some<VariableState> {
    const before = this.before.get(holder);
    const now = new Map<string, string>();
    this.now.set(holder, now);
    return some(variables, variables.length, most.variables, ({ name, type, value: held }) => {
      const value = showValue(this.lookout.runtime.vm, held, type);
      now.set(name, value);
      // A static field that has only just come into view has not changed.
      const isNew = holder === 'statics' && !before?.has(name);
      return { name, value, isChanged: before !== undefined && !isNew && before.get(name) !== value };
    });
  }

  private suspended(): Some<SuspendedMethod> {
    const items: SuspendedMethod[] = [];
    let leftOut = 0;
    for (const entry of this.lookout.tasks.unfinished.values()) {
      const { task, name, awaiting } = entry;
      if (!awaiting || !entry.isSuspended) continue;
      if (items.length === most.suspended) leftOut++;
      else
        items.push({
          ...this.frame(awaiting.frame),
          name,
          isQueued: !!task.queuedOn,
          detail: this.awaitText(entry, awaiting),
        });
    }
    return { items, leftOut };
  }

  private awaitText({ task }: KnownTask, { awaited, capture, isYield }: Awaiting): string {
    if (task.queuedOn) return `waits for its turn on ${queueName(task.queuedOn())}`;
    const what = isYield ? 'Task.Yield' : awaited ? this.lookout.tasks.describe(awaited) : 'an awaiter of its own';
    return `awaits ${what}${capture.kind === 'captured' ? `, then needs ${queueName(capture.queue)}` : ''}`;
  }

  private tasks(): Some<TaskState> {
    const { unfinished, finished } = this.lookout.tasks;
    const { items, leftOut } = some(
      unfinished.values(),
      unfinished.size,
      most.tasks - finished.length,
      (entry) => entry,
    );
    const visible = [...items, ...finished].filter(
      ({ task: { origin } }) => !(origin.kind === 'async' && origin.isVoid),
    );
    visible.sort((a, b) => a.task.serial - b.task.serial);
    return { items: visible.map((entry) => this.task(entry)), leftOut };
  }

  private task({ task, name, awaiting, isSuspended }: KnownTask): TaskState {
    const { outcome, status } = task;
    if (outcome?.kind === 'faulted') return { name, state: 'faulted', detail: showException(outcome.exceptions[0]) };
    if (outcome?.kind === 'canceled') return { name, state: 'canceled', detail: '' };
    if (outcome) return { name, state: 'succeeded', detail: resultOf(this.lookout.runtime.vm, task) ?? '' };
    if (status === taskStatus.Running || (awaiting && !isSuspended)) return { name, state: 'running', detail: '' };
    if (status === taskStatus.Created) return { name, state: 'unstarted', detail: '' };
    return {
      name,
      state: status === taskStatus.WaitingToRun || (awaiting && task.queuedOn) ? 'queued' : 'waiting',
      detail: '',
    };
  }

  private queues(): QueueState[] {
    const { names, runtime } = this.lookout;
    const { pool, host } = runtime;
    const pooled = some(pool.unstarted(), pool.unstartedCount, most.queued, (label) => names.work(label));
    if (!host.queue) return [{ kind: 'pool', waiting: pooled }];
    const { kind, waiting } = host.queue;
    const posted = some(waiting, waiting.length, most.queued, ({ label }) => names.work(label));
    return [
      { kind, waiting: posted },
      { kind: 'pool', waiting: pooled },
    ];
  }
}
