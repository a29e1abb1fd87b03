import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../course/built-in';
import type { Job, Mark } from '../../course/gradebook/marking';
import { v8Flags } from '../v8-flags';
import type { Reply } from './worker';

const defaultHeapMegabytes = 384;

/**
 * Grades in a process of its own, which starts on first need. A thread would not do: one large allocation past a
 * thread's memory limit aborts the whole process, and every other grade with it.
 */
export class MarkerProcess {
  private child: ChildProcess | undefined;

  constructor(private readonly heapMegabytes = defaultHeapMegabytes) {}

  mark(job: Job, signal: AbortSignal): Promise<Mark> {
    this.child ??= this.start();
    const { child } = this;
    return new Promise((resolve, reject) => {
      const settle = (reply: Reply): void => {
        child.off('message', settle).off('exit', onExit).off('error', onError);
        signal.removeEventListener('abort', onAbort);
        if ('mark' in reply) resolve(reply.mark);
        else {
          this.close();
          reject(new Error(reply.fault));
        }
      };
      const onExit = (status: number | null, cause: string | null): void =>
        settle({ fault: this.describeEnd(status, cause) });
      const onError = ({ message }: Error): void => settle({ fault: `The process that grades it failed: ${message}` });
      const onAbort = (): void => settle({ fault: 'It was stopped.' });
      child.on('message', settle).on('exit', onExit).on('error', onError);
      signal.addEventListener('abort', onAbort);
      child.send(job);
    });
  }

  close(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }

  private start(): ChildProcess {
    const child = fork(join(packageRoot(), 'build', 'gradebook-worker.js'), {
      execArgv: [`--max-old-space-size=${this.heapMegabytes}`, ...v8Flags],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    // A job hears of its own errors. One that comes between jobs shows when the next is sent.
    return child.on('error', () => {});
  }

  private describeEnd(status: number | null, cause: string | null): string {
    // How V8 ends a process whose heap is full: by the signal, or on Windows with its status.
    if (cause === 'SIGABRT' || cause === 'SIGTRAP' || status === 134) {
      return `Grading it ran out of memory, at ${this.heapMegabytes} MB.`;
    }
    return `The process that graded it ended with ${cause ?? `status ${status}`}.`;
  }
}
