import type { Routine } from '../vm/routine';
import type { ExceptionValue } from '../vm/values';
import type { Chooser } from './chooser';
import { lags } from './costs';
import { checkLimit } from './limits';
import type { Runtime } from './runtime';
import type { ExceptionRecord, Stream } from './trace';

/** What a shell reports for a process that aborted. */
const abortExitCode = 134;

export interface Ending {
  readonly outcome: 'completed' | 'crashed';
  readonly exitCode: number;
}

/** The simulated process: its output and how it ends. */
export class Process {
  ending: Ending | undefined;
  stdout = '';
  stderr = '';
  private writes = 0;
  /** Raises `AppDomain.UnhandledException`. */
  onUnhandled: ((exception: ExceptionValue) => Routine<unknown>) | undefined;
  onExit: (() => Routine<unknown>) | undefined;
  /** The `async void` method that each of these exceptions left. */
  readonly asyncVoidFailures = new WeakMap<ExceptionValue, string>();

  constructor(
    private readonly runtime: Runtime,
    private readonly chooser: Chooser,
  ) {}

  *write(stream: Stream, text: string): Routine<void> {
    yield* this.runtime.step(this, 'write');
    this.append(stream, text);
    this.runtime.scheduler.current.lag += lags.output;
  }

  /** Raises `AppDomain.ProcessExit`, once. */
  *announceExit(): Routine<void> {
    const { onExit } = this;
    this.onExit = undefined;
    if (onExit) yield* onExit();
  }

  *exit(exitCode: number): Routine<void> {
    yield* this.announceExit();
    yield* this.runtime.step(this, 'write');
    yield* this.end({ outcome: 'completed', exitCode });
  }

  /** Ends the process within the current step. */
  *end(ending: Ending): Routine<void> {
    const { scheduler } = this.runtime;
    scheduler.touch(this, 'write');
    this.chooser.history?.cutOff(scheduler.ready.filter((activity) => activity !== scheduler.current));
    this.ending = ending;
    yield* scheduler.retire();
  }

  /** Nothing on the current thread would catch this, so it is reported, and the process ends once its `finally` blocks have run. */
  crashThread(exception: ExceptionValue): void {
    const { thread, vm } = this.runtime;
    const isEntry = this.runtime.host.entry.thread === thread;
    if (thread.fiber) vm.abandon(thread.fiber, exception, this.announce(exception, isEntry), this.abort());
  }

  *crash(exception: ExceptionValue, isEntry: boolean): Routine<void> {
    yield* this.announce(exception, isEntry);
    yield* this.abort();
  }

  private *announce(exception: ExceptionValue, isEntry: boolean): Routine<void> {
    if (this.onUnhandled) yield* this.runtime.vm.attempt(this.onUnhandled(exception));
    yield* this.report(exception, isEntry, true);
  }

  private *abort(): Routine<void> {
    yield* this.end({ outcome: 'crashed', exitCode: abortExitCode });
  }

  /** Writes an exception that nothing caught to standard error. `request` is the one whose error it is. */
  *report(exception: ExceptionValue, isEntry: boolean, isFatal: boolean, request?: number): Routine<void> {
    const { runtime } = this;
    const chain: ExceptionRecord[] = [];
    for (let link: ExceptionValue | null = exception; link; link = link.inner) chain.push(yield* this.describe(link));
    yield* runtime.step(this, 'write');
    const method = this.asyncVoidFailures.get(exception);
    const source = method !== undefined ? 'async-void' : isEntry ? 'entry' : 'thread';
    runtime.record({ kind: 'unhandled', source, exception: chain[0], method, isFatal, ...(request && { request }) });
    const lines = chain.map(({ type, message }) => (message ? `${type}: ${message}` : type));
    const at = exception.thrownAt ? `   at ${exception.thrownAt.file}:line ${exception.thrownAt.line}\n` : '';
    this.append('stderr', `${isFatal ? 'Unhandled exception. ' : ''}${lines.join('\n ---> ')}\n${at}`);
  }

  private *describe(exception: ExceptionValue): Routine<ExceptionRecord> {
    const { vm } = this.runtime;
    const base = vm.core.named('System.Exception');
    const message = yield* vm.attempt(vm.callVirtual(vm.findMethod(base, 'get_Message', 0), base, exception));
    const record = recordOfException(exception);
    return message.ok && typeof message.value === 'string' ? { ...record, message: message.value } : record;
  }

  private append(stream: Stream, text: string): void {
    if (text === '') return;
    checkLimit('output', this.stdout.length + this.stderr.length + text.length);
    checkLimit('writes', ++this.writes);
    this[stream] += text;
    this.runtime.record({ kind: 'output', stream, text, at: this.runtime.here });
  }
}

/** Without running any C#, so an overridden `Message` is not seen. */
export function recordOfException(exception: ExceptionValue): ExceptionRecord {
  let at = exception.thrownAt;
  for (let inner = exception.inner; inner && !at; inner = inner.inner) at = inner.thrownAt;
  return { type: exception.type.definition.fullName, message: exception.message ?? '', at };
}
