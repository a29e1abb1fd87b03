import type { SourceLine } from '../compiler/source';
import type { Machine } from '../vm/machine';
import type { Routine } from '../vm/routine';
import type { TokenValue } from './cancellation';
import type { Chooser, Use } from './chooser';
import { Clock, type Timer } from './clock';
import { costs, freePolls, unitsPerMs } from './costs';
import { setNotedAlarm } from './detail';
import { emptyFlow } from './execution-context';
import { createHost, mainThreadRole } from './hosts';
import type { Host } from './hosts/host';
import type { HostName } from './hosts/host-name';
import type { Script } from './hosts/script';
import { checkLimit } from './limits';
import { Memory } from './memory';
import { Pool } from './pool';
import { PoolAlarm } from './pool-alarm';
import { Process } from './process';
import { Scheduler } from './scheduler';
import { seededRandom } from './seeded-random';
import { Stdin, type StdinSource } from './stdin';
import { Tasks } from './tasks/tasks';
import { SimThread } from './thread';
import { Threads } from './threads';
import type { Happening, Stream, TraceEvent } from './trace';
import { type Wait, type WaitResult, Waits } from './waits';
import type { Watcher } from './watcher';

export interface Settings extends Script {
  readonly host: HostName;
  readonly cores: number;
  readonly stdin: StdinSource;
}

export interface BlockOptions extends Wait {
  /** The object whose state the thread waits on, or several. */
  readonly on: object | readonly object[];
  /** Runs on the waiting thread, at once and after each `wake`, so it may take what it waited for. */
  readonly until: () => boolean;
  readonly token?: TokenValue;
}

const mainThreadId = 1;
const randomSeed = 20_120_815;

/** Changes the happening itself, which is much quicker than copying it. */
export function stamped(happening: Happening, ms: number, thread: number): TraceEvent {
  const event = happening as Happening & { ms: number; thread: number };
  event.ms = ms;
  event.thread = thread;
  return event;
}

/** One run's threads, time and tasks, as library members see them. */
export class Runtime {
  readonly vm: Machine;
  readonly hostName: HostName;
  readonly cores: number;
  readonly stdin: Stdin;
  readonly trace: TraceEvent[] = [];
  readonly clock = new Clock();
  readonly random = seededRandom(randomSeed);
  readonly scheduler: Scheduler;
  readonly memory: Memory;
  readonly process: Process;
  readonly pool: Pool;
  readonly host: Host;
  readonly threads = new Threads(this);
  readonly waits = new Waits(this);
  readonly tasks = new Tasks(this);
  /** `Environment.ExitCode`. */
  exitCode = 0;
  /** The program has looked at which pool thread it is on, so exploration must vary that too. */
  hasSeenWorker = false;
  /** Set only while a view repeats the run. */
  watcher: Watcher | undefined = undefined;

  constructor(
    settings: Settings,
    readonly chooser: Chooser,
    createMachine: (runtime: Runtime) => Machine,
  ) {
    this.hostName = settings.host;
    this.cores = settings.cores;
    this.stdin = new Stdin(settings.stdin);
    this.scheduler = new Scheduler(
      this,
      chooser,
      new SimThread(mainThreadId, mainThreadRole(settings.host), emptyFlow),
    );
    this.memory = new Memory(this, chooser);
    this.process = new Process(this, chooser);
    this.pool = new Pool(this);
    this.vm = createMachine(this);
    this.host = createHost(this, settings);
  }

  get thread(): SimThread {
    return this.scheduler.thread;
  }

  /** The current thread, for a member whose result depends on which one it is. */
  observeThread(): SimThread {
    if (this.thread.isPool) this.hasSeenWorker = true;
    return this.thread;
  }

  /** The line of user code that is running. */
  get here(): SourceLine | undefined {
    return this.thread.fiber?.at;
  }

  get nowMs(): number {
    return this.clock.nowMs;
  }

  get stdout(): string {
    return this.process.stdout;
  }

  record(happening: Happening, thread = this.thread.id): void {
    this.append(stamped(happening, this.nowMs, thread));
  }

  /** For the commonest events. One that is made whole takes a third less memory than one that is stamped. */
  append(event: TraceEvent): void {
    checkLimit('trace', this.trace.length);
    this.trace.push(event);
    this.watcher?.recorded(event);
  }

  /** For what comes from outside the program and happens on no thread, such as a click. */
  recordOutside(happening: Happening): void {
    this.record(happening, mainThreadId);
  }

  /** `TimeSpan` ticks since the program began. */
  readClock(): bigint {
    this.scheduler.chargeFor('read');
    return this.clock.read(this.scheduler.current.polls > freePolls);
  }

  write(stream: Stream, text: string): Routine<void> {
    return this.process.write(stream, text);
  }

  exit(exitCode: number): Routine<void> {
    return this.process.exit(exitCode);
  }

  /** A read or write of an object that is not thread-safe. */
  access(collection: object, isWrite: boolean, name: string): void {
    this.memory.accessCollection(collection, isWrite, name);
  }

  /** A scheduling point, after which the current thread uses the object. */
  *step(object: object, use: Use): Routine<void> {
    const { scheduler } = this;
    if (!scheduler.mayGoOn()) yield* scheduler.giveWay();
    scheduler.touch(object, use);
    scheduler.chargeFor(use);
  }

  /** Begins an operation on a thread-safe object: a `step` that also orders memory. */
  *sync(object: object, use: 'read' | 'write' = 'write'): Routine<void> {
    const { scheduler } = this;
    if (!scheduler.mayGoOn()) yield* scheduler.giveWay();
    scheduler.touch(object, use);
    scheduler.chargeFor(use);
    this.acquire(object);
    if (use === 'write') this.release(object);
  }

  acquire(object: object): void {
    this.memory.acquire(object);
  }

  release(object: object): void {
    this.memory.release(object);
  }

  *block(options: BlockOptions): Routine<WaitResult> {
    const { scheduler } = this;
    const keys: readonly object[] = Array.isArray(options.on) ? options.on : [options.on];
    yield* scheduler.point();
    scheduler.chargeFor(options.timeoutMs === 0 ? 'read' : 'write');
    const isOver = (): boolean => {
      for (const key of keys) {
        scheduler.touch(key, 'write');
        this.acquire(key);
        this.release(key);
      }
      return options.until();
    };
    return yield* this.waits.until({ ...options, keys: () => keys, isOver });
  }

  /** Has the threads that are blocked on the object look again. */
  wake(object: object): void {
    this.waits.wake(object);
  }

  *sleep(ms: number, call = 'Thread.Sleep'): Routine<void> {
    this.waits.throwIfInterrupted();
    if (ms === 0) yield* this.compute(costs.yield / unitsPerMs);
    else yield* this.waits.until({ call, waitsFor: 'ever', timeoutMs: ms, keys: () => [], isOver: () => false });
  }

  /** Keeps the current thread busy. */
  compute(ms: number): Routine<void> {
    this.scheduler.charge(Math.round(ms * unitsPerMs));
    return this.scheduler.point();
  }

  /** The callback runs as pool work. */
  startTimer(delayMs: number, label: string, callback: () => Routine<unknown>): Timer {
    if (delayMs > 0) {
      const clock = this.memory.fork();
      const setBy = this.thread.id;
      const note = this.watcher?.note;
      if (!note) return this.clock.set(delayMs, new PoolAlarm(this.pool, label, callback, clock, setBy));
      const queue = (run: typeof callback): void => this.pool.queue(label, run, { clock, setBy });
      return setNotedAlarm(note, this.clock, { delayMs, label, callback }, queue);
    }
    this.pool.queue(label, callback);
    return { cancel: () => {} };
  }
}
