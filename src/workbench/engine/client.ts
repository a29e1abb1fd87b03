import { type Remote, wrap } from 'comlink';
import { DownloadError, type ProgressMessage, type WorkProgress } from './protocol';
import type { Engine } from './worker';

export type EngineCall<T> = (engine: Remote<Engine>) => Promise<T>;

type Listener = (progress: WorkProgress) => void;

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
  /** One for each call that has not ended, in the order of their turns. */
  private readonly listeners = new Set<Listener>();
  private latest: WorkProgress = { kind: 'work' };
  /** Ends the call whose turn it is, if that came without a signal of its own, as the editor's do. */
  private unattended: AbortController | undefined;

  call<T>(call: EngineCall<T>, signal?: AbortSignal, onProgress?: Listener): Promise<T> {
    const listener: Listener = (progress) => {
      if (!signal?.aborted) onProgress?.(progress);
    };
    this.listeners.add(listener);
    if (this.latest.kind === 'download') listener(this.latest);
    signal?.addEventListener('abort', () => {
      // Or a download that has stalled would hold up the next try too.
      const isHeldUp = this.latest.kind === 'download' && this.listeners.has(listener);
      if (isHeldUp) this.unattended?.abort(new DownloadError('The download was stopped.'));
    });
    const result = this.queue
      .then(() => this.takeTurn(call, signal))
      .finally(() => {
        this.listeners.delete(listener);
        this.tell({ kind: 'work' });
      });
    this.queue = result.catch(() => {});
    return result;
  }

  close(): void {
    if (this.connection) this.disconnect(this.connection);
  }

  private async takeTurn<T>(call: EngineCall<T>, given?: AbortSignal): Promise<T> {
    const own = new AbortController();
    const signal = given ?? own.signal;
    this.unattended = given ? undefined : own;
    signal.throwIfAborted();
    this.connection ??= this.open();
    const current = this.connection;
    const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    try {
      return await Promise.race([call(current.engine), current.lost, aborted]);
    } catch (error) {
      this.disconnect(current);
      throw error;
    }
  }

  /** A count concerns the call whose turn it is, but a download holds up those behind it too. */
  private tell(progress: WorkProgress): void {
    this.latest = progress;
    const isCount = progress.kind === 'goal' || progress.kind === 'search';
    for (const listener of [...this.listeners].slice(0, isCount ? 1 : undefined)) listener(progress);
  }

  private open(): Connection {
    const created = connect();
    this.tell({ kind: 'download', parts: [] });
    created.worker.addEventListener('message', ({ data }: MessageEvent<Partial<ProgressMessage>>) => {
      if (data.progress) this.tell(data.progress);
    });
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
export function callEngine<T>(call: EngineCall<T>, signal?: AbortSignal, onProgress?: Listener): Promise<T> {
  return pageLine.call(call, signal, onProgress);
}

function connect(): Connection {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'engine' });
  const engine = wrap<Engine>(worker);
  const lost = new Promise<never>((_, reject) => {
    worker.addEventListener('error', ({ message }) =>
      reject(message ? new Error(message) : new DownloadError('The worker did not load.')),
    );
    const lock = `await-lab-worker-${Math.random()}`;
    engine
      .holdLock(lock)
      .then(() => navigator.locks.request(lock, () => reject(new Error('The worker ended.'))))
      // Pages on plain HTTP have no locks. There, Stop is the way out of a silent death.
      .catch(() => {});
  });
  return { worker, engine, lost };
}
