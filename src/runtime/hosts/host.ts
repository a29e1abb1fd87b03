import type { MethodDefinition } from '../../compiler/symbols/definitions';
import { displayType } from '../../compiler/symbols/display';
import type { NamedType } from '../../compiler/symbols/types';
import { type Attempt, type Routine, Thrown } from '../../vm/routine';
import { ObjectValue } from '../../vm/values';
import type { Runtime } from '../runtime';
import type { SchedulerObject } from '../tasks/task';
import type { SimThread } from '../thread';
import type { QueueRecord } from '../trace';
import { Entry } from './entry';

/** Where a host's synchronization context puts work, to be run one piece at a time. */
export interface HostQueue {
  /** The thread that is running a piece, or that runs them all. */
  readonly holder: SimThread | undefined;
  readonly kind: 'ui' | 'request';
  /** The pieces that wait for their turn, the next one first. */
  readonly waiting: readonly { readonly label: string }[];
  post(label: string, run: () => Routine<unknown>, priority?: number): Routine<void>;
}

/** A host's `SynchronizationContext`. */
export class HostContext extends ObjectValue {
  constructor(
    type: NamedType,
    readonly queue: HostQueue,
  ) {
    super(type);
  }
}

/** The kind of application that the program runs in. */
export abstract class Host {
  readonly entry: Entry;
  /** The queue of its context, if it has one. */
  queue: HostQueue | undefined;

  constructor(protected readonly runtime: Runtime) {
    this.entry = new Entry(runtime);
  }

  /** All that the process's first thread does. */
  abstract main(entry: MethodDefinition): Routine<void>;

  describeContext(context: ObjectValue): QueueRecord {
    if (!(context instanceof HostContext)) return { kind: 'custom', name: displayType(context.type) };
    return { kind: context.queue.kind, holder: context.queue.holder?.id };
  }

  describeScheduler(scheduler: SchedulerObject): QueueRecord {
    const postsToContext = scheduler.type.definition.fullName.endsWith('.SynchronizationContextTaskScheduler');
    return this.describeContext(
      postsToContext ? (this.runtime.vm.getField(scheduler, 'context') as ObjectValue) : scheduler,
    );
  }

  /** Ends the process if the entry is over and `isIdle` still holds once others have had their turn. */
  protected *exitIfOver(queue: object, isIdle: () => boolean): Routine<void> {
    const { runtime, entry } = this;
    if (!entry.isOver || !isIdle()) return;
    yield* runtime.step(queue, 'write');
    runtime.scheduler.touch(entry, 'write');
    if (entry.isOver && isIdle()) yield* runtime.process.end({ outcome: 'completed', exitCode: runtime.exitCode });
  }
}

/** Runs a routine in the queue's turn, and blocks until it has. */
export function* send<Result>(
  runtime: Runtime,
  queue: HostQueue,
  call: string,
  run: () => Routine<Result>,
  priority?: number,
): Routine<Result> {
  if (queue.holder === runtime.thread) return yield* run();
  const reply: { ended?: Attempt<Result>; step: number } = { step: -1 };
  function* answer(): Routine<void> {
    reply.ended = yield* runtime.vm.attempt(run());
    reply.step = runtime.scheduler.step;
    runtime.release(reply);
    runtime.wake(reply);
  }
  yield* queue.post(call, answer, priority);
  yield* runtime.waits.until({
    call,
    waitsFor: `${queue.kind === 'ui' ? 'the UI thread' : "the request's context"} to run the code it was sent`,
    holder: () => queue.holder,
    keys: () => [reply],
    isOver: () => reply.ended !== undefined,
  });
  runtime.scheduler.follows(reply.step);
  runtime.acquire(reply);
  if (!reply.ended) throw new Error('The wait ended without a reply.');
  if (!reply.ended.ok) throw new Thrown(reply.ended.exception);
  return reply.ended.value;
}
