import { type Remote, wrap } from 'comlink';
import type { Engine } from './worker';

export type EngineCall<T> = (engine: Remote<Engine>) => Promise<T>;

interface Connection {
  readonly worker: Worker;
  readonly engine: Remote<Engine>;
  /** Rejects when the worker fails to load, or ends. */
  readonly lost: Promise<never>;
}

/**
 * Calls to one worker, which starts on first need. Calls take turns, so aborting one ends only its own work. After an
 * abort or a failure, the next call gets a new worker.
 */
export class EngineLine {
  private connection: Connection | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  call<T>(call: EngineCall<T>, signal?: AbortSignal): Promise<T> {
    const result = this.queue.then(() => this.takeTurn(call, signal));
    this.queue = result.catch(() => {});
    return result;
  }

  close(): void {
    if (this.connection) this.disconnect(this.connection);
  }

  private async takeTurn<T>(call: EngineCall<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    this.connection ??= this.open();
    const current = this.connection;
    const aborted = new Promise<never>((_, reject) => signal?.addEventListener('abort', () => reject(signal.reason)));
    try {
      return await Promise.race([call(current.engine), current.lost, aborted]);
    } catch (error) {
      this.disconnect(current);
      throw error;
    }
  }

  private open(): Connection {
    const created = connect();
    created.lost.catch(() => this.disconnect(created));
    return created;
  }

  private disconnect(target: Connection): void {
    target.worker.terminate();
    if (this.connection === target) this.connection = undefined;
  }
}

const pageLine = new EngineLine();

/** Calls the engine in the worker that all of a page's cards and views share. */
export function callEngine<T>(call: EngineCall<T>, signal?: AbortSignal): Promise<T> {
  return pageLine.call(call, signal);
}

function connect(): Connection {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'engine' });
  const engine = wrap<Engine>(worker);
  const lost = new Promise<never>((_, reject) => {
    worker.addEventListener('error', (event) => reject(new Error(event.message || 'The worker did not load.')));
    const lock = `await-lab-worker-${Math.random()}`;
    engine
      .holdLock(lock)
      .then(() => navigator.locks.request(lock, () => reject(new Error('The worker ended.'))))
      // Pages on plain HTTP have no locks. There, Stop is the way out of a silent death.
      .catch(() => {});
  });
  return { worker, engine, lost };
}
