import type { MethodDefinition } from '../../compiler/symbols/definitions';
import { displayType } from '../../compiler/symbols/display';
import type { Routine } from '../../vm/routine';
import type { ObjectValue } from '../../vm/values';
import type { Runtime } from '../runtime';
import type { SchedulerObject } from '../tasks/task';
import type { QueueRecord } from '../trace';
import { Entry } from './entry';
import { HostContext, type QueueView } from './host-context';
import { IdleWatch } from './idle-watch';
import { Requests } from './requests';

export { HostContext };

/** The kind of application that the program runs in. */
export abstract class Host {
  readonly entry: Entry;
  readonly idle: IdleWatch;
  /** A program can send requests to a handler of its own under any host. */
  readonly requests: Requests;
  /** The queue of its context, if it has one. Of several requests', the one that was entered last. */
  queue: QueueView | undefined;

  constructor(protected readonly runtime: Runtime) {
    this.entry = new Entry(runtime);
    this.idle = new IdleWatch(runtime);
    this.requests = new Requests(runtime);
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
    if (!entry.isOver || !isIdle()) return;
    yield* runtime.process.announceExit();
    yield* runtime.process.end({ outcome: 'completed', exitCode: runtime.exitCode });
  }
}
