import type { MethodDefinition } from '../../compiler/symbols/definitions';
import type { Routine } from '../../vm/routine';
import type { Runtime } from '../runtime';
import type { SimThread } from '../thread';
import { Host, HostContext, type HostQueue } from './host';

/** Classic ASP.NET's rule for a request: its pieces run in order, one at a time, on any pool thread. */
class RequestQueue implements HostQueue {
  readonly kind = 'request';
  holder: SimThread | undefined;
  /** The first is running, or about to. */
  readonly pieces: { readonly label: string; readonly run: () => Routine<unknown> }[] = [];
  private readonly context: HostContext;

  constructor(private readonly runtime: Runtime) {
    this.context = new HostContext(runtime.vm.core.named('System.Web.AspNetSynchronizationContext'), this);
  }

  get waiting(): readonly { readonly label: string }[] {
    return this.pieces.slice(this.holder ? 1 : 0);
  }

  *post(label: string, run: () => Routine<unknown>): Routine<void> {
    yield* this.runtime.step(this, 'write');
    const piece = { label, run };
    this.runtime.release(piece);
    if (this.pieces.push(piece) === 1) this.queueFirst();
  }

  private queueFirst(): void {
    this.runtime.pool.queue(this.pieces[0].label, () => this.runFirst());
  }

  private *runFirst(): Routine<void> {
    const { runtime, pieces } = this;
    runtime.acquire(this);
    runtime.acquire(pieces[0]);
    this.holder = runtime.thread;
    this.holder.context = this.context;
    yield* pieces[0].run();
    yield* runtime.sync(this);
    this.holder = undefined;
    pieces.shift();
    if (pieces.length > 0) this.queueFirst();
    else runtime.wake(this);
  }
}

/** The entry is one request, which begins on a pool thread. */
export class ServerHost extends Host {
  constructor(
    runtime: Runtime,
    private readonly hasContext: boolean,
  ) {
    super(runtime);
  }

  *main(definition: MethodDefinition): Routine<void> {
    const { runtime, entry } = this;
    const request = this.hasContext ? new RequestQueue(runtime) : undefined;
    this.queue = request;
    const key = request ?? this;
    const isIdle = (): boolean => !request?.pieces.length;
    if (request) yield* request.post('the request', () => entry.call(definition));
    else runtime.pool.queue('the request', () => entry.call(definition));
    for (;;) {
      yield* runtime.waits.until({
        call: 'the host',
        waitsFor: 'the request to end',
        isHost: true,
        tasks: () => entry.awaited(),
        holder: () => entry.thread ?? request?.holder,
        keys: () => [key, ...entry.keys],
        isOver: () => entry.hasResult || (entry.isOver && isIdle()),
      });
      entry.takeResult();
      yield* this.exitIfOver(key, isIdle);
    }
  }
}
