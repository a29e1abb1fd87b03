import type { MethodDefinition } from '../../compiler/symbols/definitions';
import type { Routine } from '../../vm/routine';
import type { Runtime } from '../runtime';
import { callEntry } from './entry';
import { Host } from './host';
import type { Request } from './requests';
import type { ScriptedRequests } from './script';

/** The entry is the handler of each request, and begins on a pool thread. */
export class ServerHost extends Host {
  private hasResponded = false;

  constructor(
    runtime: Runtime,
    private readonly script: ScriptedRequests | undefined,
  ) {
    super(runtime);
  }

  *main(definition: MethodDefinition): Routine<void> {
    const { runtime, entry, requests, script } = this;
    let only: Request | undefined;
    if (script) entry.adopt(requests.send(script, { call: () => callEntry(runtime, definition) }).task);
    else only = requests.sendOne({ call: () => entry.call(definition), isEntry: true }, () => this.noteResponse());
    const isIdle = (): boolean => (!only || this.hasResponded) && requests.busyQueues === 0;
    for (;;) {
      yield* runtime.waits.until({
        call: 'the host',
        waitsFor: 'the request to end',
        isHost: true,
        tasks: () => entry.awaited(),
        holder: () => entry.thread ?? only?.queue?.holder,
        keys: () => [requests, ...entry.keys],
        isOver: () => entry.hasResult || (entry.isOver && isIdle()),
      });
      entry.takeResult();
      yield* this.exitIfOver(requests, isIdle);
    }
  }

  private *noteResponse(): Routine<void> {
    yield* this.runtime.step(this.requests, 'count');
    this.hasResponded = true;
    this.runtime.wake(this.requests);
  }
}
