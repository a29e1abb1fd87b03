import type { Routine } from '../../vm/routine';
import type { Runtime } from '../runtime';
import type { SimThread } from '../thread';
import type { VectorClock } from '../vector-clock';
import { HostContext, type HostQueue, type QueueView, Reply, type Work } from './host-context';
import type { Request } from './requests';

const notAllowed =
  'An asynchronous operation cannot be started at this time. Asynchronous operations may only be started within an ' +
  'asynchronous handler or module or during certain events in the Page lifecycle. If this exception occurred while ' +
  'executing a Page, ensure that the Page is marked <%@ Page Async="true" %>. This exception may also indicate an ' +
  'attempt to call an "async void" method, which is generally unsupported within ASP.NET request processing. Instead, ' +
  'the asynchronous method should return a Task, and the caller should await it.';

/** Classic ASP.NET's context for a request: its pieces run in order, one at a time, on any pool thread. */
export class RequestQueue implements HostQueue {
  readonly kind = 'request';
  holder: SimThread | undefined;
  /** The `async void` calls that have begun here and not ended. */
  operations = 0;
  /** The first is running, or about to. */
  private readonly pieces: { readonly label: string; readonly run: Work }[] = [];
  private readonly context: HostContext;

  constructor(
    private readonly runtime: Runtime,
    private readonly request: Request,
  ) {
    this.context = HostContext.over(runtime.vm.core.named('System.Web.AspNetSynchronizationContext'), this);
  }

  get waiting(): QueueView['waiting'] {
    return this.pieces.slice(this.holder ? 1 : 0);
  }

  get isIdle(): boolean {
    return this.pieces.length === 0;
  }

  /** The first piece, which comes from outside the program. */
  begin(label: string, run: Work, clock: VectorClock): void {
    this.pieces.push({ label, run });
    this.runtime.host.requests.busyQueues++;
    this.queueFirst(clock);
  }

  /** A piece's exception becomes the request's error, and the process lives on. */
  *post(label: string, run: Work): Routine<void> {
    const { runtime } = this;
    yield* runtime.step(this, 'write');
    const piece = { label, run: () => this.guard(run) };
    runtime.release(piece);
    if (this.pieces.push(piece) > 1) return;
    runtime.host.requests.countBusy(1);
    this.queueFirst();
  }

  *send(call: string, run: Work): Routine<unknown> {
    const { runtime } = this;
    if (this.holder === runtime.thread) return yield* run();
    const reply = new Reply(runtime);
    yield* this.post(call, () => reply.answer(run));
    return yield* reply.wait(call, this);
  }

  *operationStarted(): Routine<void> {
    yield* this.runtime.step(this, 'write');
    if (!this.request.allowsAsyncVoid) throw this.runtime.vm.raise('System.InvalidOperationException', notAllowed);
    this.operations++;
  }

  *operationCompleted(): Routine<void> {
    yield* this.runtime.step(this, 'write');
    this.operations--;
  }

  private *guard(run: Work): Routine<void> {
    const ended = yield* this.runtime.vm.attempt(run());
    if (!ended.ok) yield* this.request.fail(ended.exception);
  }

  private queueFirst(clock?: VectorClock): void {
    this.runtime.pool.queue(this.pieces[0].label, () => this.runFirst(), { clock, isTimer: false });
  }

  private *runFirst(): Routine<void> {
    const { runtime, pieces, request } = this;
    const { requests } = runtime.host;
    runtime.acquire(this);
    runtime.acquire(pieces[0]);
    this.holder = runtime.thread;
    this.holder.context = this.context;
    runtime.host.queue = this;
    requests.entered.set(runtime.scheduler.current, request);
    yield* pieces[0].run();
    yield* runtime.sync(this);
    requests.entered.delete(runtime.scheduler.current);
    this.holder.context = null;
    this.holder = undefined;
    pieces.shift();
    if (pieces.length > 0) {
      this.queueFirst();
      return;
    }
    yield* request.endIfHandled();
    requests.countBusy(-1);
  }
}
