import { type Remote, wrap } from 'comlink';
import type { Engine } from './worker';

export type EngineCall<T> = (engine: Remote<Engine>) => Promise<T>;

interface Connection {
  readonly worker: Worker;
  readonly engine: Remote<Engine>;
  /** Rejects when the worker fails to load, or ends. */
  readonly lost: Promise<never>;
}

let connection: Connection | undefined;
let queue: Promise<unknown> = Promise.resolve();

/**
 * Calls the engine in the page's one worker, which starts on first need. Calls take turns, so aborting one ends
 * only its own work. After an abort or a failure, the next call gets a new worker.
 */
export function callEngine<T>(call: EngineCall<T>, signal?: AbortSignal): Promise<T> {
  const result = queue.then(() => takeTurn(call, signal));
  queue = result.catch(() => {});
  return result;
}

async function takeTurn<T>(call: EngineCall<T>, signal?: AbortSignal): Promise<T> {
  signal?.throwIfAborted();
  connection ??= connect();
  const current = connection;
  const aborted = new Promise<never>((_, reject) => signal?.addEventListener('abort', () => reject(signal.reason)));
  try {
    return await Promise.race([call(current.engine), current.lost, aborted]);
  } catch (error) {
    disconnect(current);
    throw error;
  }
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
  const created = { worker, engine, lost };
  lost.catch(() => disconnect(created));
  return created;
}

function disconnect(target: Connection): void {
  target.worker.terminate();
  if (connection === target) connection = undefined;
}
