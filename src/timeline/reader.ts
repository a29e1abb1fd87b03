/** Goes through a run's log once, and hands each entry to the lane or the wait that it concerns. */
import type { SourceLine } from '../compiler/source';
import { isLambda, shortTypeName } from '../findings/wording';
import type { TaskOrigin } from '../runtime/trace';
import type { Entry, Logged } from './log';
import type { Point } from './model';
import { methodName, taskName, timerName, workName } from './names';
import type { Draft, Origin, Sheet } from './sheet';
import { ThreadLane } from './thread-lane';
import { type Outside, Waits } from './waits';

type Of<Kind extends Logged['kind']> = Extract<Logged, { readonly kind: Kind }>;

export interface TaskFacts {
  readonly origin: TaskOrigin;
  readonly from: Point;
  readonly at: SourceLine | undefined;
  name: string | undefined;
  /** It is an async method of the program's, and not of the library's. */
  isUsers?: boolean;
  /** The timer that completes it, and the key under which that timer queues for a thread. */
  outside?: Outside;
  timer?: object;
  completion?: Origin;
}

/** What a thread's earlier entries leave for its next ones. */
interface Recent {
  previous?: Logged;
  methods: string[];
  /** The method that has just left at an `await`. */
  leaving?: { readonly name: string; readonly point: Point; readonly at: SourceLine | undefined };
  /** The timers and I/O that it has started since it last came to an `await`. */
  started: Outside[];
  blockedOn: readonly number[];
}

export class Reader {
  readonly lanes = new Map<number, ThreadLane>();
  readonly tasks = new Map<number, TaskFacts>();
  readonly waits: Waits;
  readonly accesses: Draft[] = [];
  private readonly recents = new Map<number, Recent>();
  /** Timers by their object, and I/O by its number. */
  private readonly outside = new Map<unknown, Outside>();
  /** The timers that complete a task. */
  private readonly delays = new Set<Outside>();
  private readonly asyncMethods = new Set<string>();

  constructor(private readonly sheet: Sheet) {
    this.waits = new Waits(sheet);
  }

  read(entry: Entry, point: Point): void {
    const { what, thread } = entry;
    const lane = this.lanes.get(thread);
    const recent = this.recents.get(thread);
    if (what.kind === 'thread-started') this.addLane(what, entry, point);
    else if (!this.readAlarm(what, point) && entry.isRunning && lane && recent)
      this.readThread(entry, point, lane, recent);
  }

  private readThread(entry: Entry, point: Point, lane: ThreadLane, recent: Recent): void {
    const { what } = entry;
    if (what.kind === 'parked') {
      lane.wait(lane.role === 'main' ? { kind: 'parked' } : undefined, entry, point);
      return;
    }
    if (what.kind === 'unblocked') this.wake(lane, recent);
    lane.observe(entry, point);
    this.readTurn(entry, point, lane, recent);
    this.readWait(entry, point, lane, recent);
    recent.previous = what;
  }

  private addLane({ started, label, role }: Of<'thread-started'>, entry: Entry, point: Point): void {
    const lane = new ThreadLane(this.sheet, started, label, role, point);
    if (role === 'dedicated') {
      this.lanes.get(entry.thread)?.observe(entry, point);
      lane.arrival = this.lanes.get(entry.thread)?.origin('starts', point);
    }
    this.lanes.set(started, lane);
    this.recents.set(started, { methods: [], started: [], blockedOn: [] });
  }

  /** Reads what happens on no thread, whichever one the entry names. */
  private readAlarm(what: Logged, point: Point): boolean {
    switch (what.kind) {
      case 'timer-due': {
        const draft = this.outside.get(what.timer);
        if (!draft) return true;
        draft.to = point;
        this.waits.enqueue(what.timer, draft.what.name, 'pool', point, { kind: 'starts', draft, at: point });
        return true;
      }
      case 'tick-posted':
        this.waits.enqueue(what.tick, 'Tick', 'ui', point);
        return true;
      case 'click-made':
        this.waits.enqueue(`click ${what.click}`, 'Click', 'ui', point);
        return true;
      case 'request-arrived':
        this.waits.enqueue(`request ${what.request}`, 'Request', 'pool', point);
        return true;
      case 'race':
        return true;
      default:
        return false;
    }
  }

  /** What changes who has the thread. */
  private readTurn(entry: Entry, point: Point, lane: ThreadLane, recent: Recent): void {
    const { what } = entry;
    if (what.kind === 'work-started') lane.startWork(workName(what.label), entry, point);
    else if (what.kind === 'work-ended') lane.endWork(point);
    else if (what.kind === 'loop-entered') lane.enterLoop(entry, point);
    else if (what.kind === 'loop-left') lane.leaveLoop(point);
    else if (what.kind === 'thread-ended') lane.end(point);
    else if (what.kind === 'entered') this.enter(what, entry, point, lane, recent);
    else if (what.kind === 'left') this.leave(what, entry, point, lane, recent);
    else if (what.kind === 'blocked') this.block(what, entry, point, lane, recent);
    else if (what.kind === 'computing') lane.compute(entry, point);
    else if (what.kind === 'output') lane.print(what.text);
    else if (what.kind === 'resumed') lane.notePlumbing();
    else if (what.kind === 'unhandled')
      lane.mark({ kind: 'crash', name: shortTypeName(what.exception.type) }, entry, point);
    else if (what.kind === 'access') {
      const draft = lane.mark({ kind: 'access', name: what.access.name, isWrite: what.access.isWrite }, entry, point);
      draft.steps.push(what.step);
      this.accesses.push(draft);
    }
  }

  /** What begins or ends a wait. */
  private readWait(entry: Entry, point: Point, lane: ThreadLane, recent: Recent): void {
    const { what, at } = entry;
    const take = (key: unknown): void => {
      lane.arrival = this.waits.dequeue(key, point)?.origin;
    };
    if (what.kind === 'task-created') {
      this.tasks.set(what.task, { origin: what.origin, from: point, at, name: taskName(what.origin) });
    } else if (what.kind === 'task-completed') {
      lane.notePlumbing();
      // A task that is cancelled in its queue never runs.
      this.waits.dequeue(what.task, point);
      const task = this.tasks.get(what.task);
      if (task) task.completion = lane.origin('wakes', point);
    } else if (what.kind === 'suspended') this.suspend(what, lane, recent);
    else if (what.kind === 'queued') this.enqueue(what, point, lane);
    else if (what.kind === 'io-started') this.beginOutside(what.io, 'io', what.label, entry, point, lane, recent);
    else if (what.kind === 'timer-set') this.setTimer(what, entry, point, lane, recent);
    else if (what.kind === 'io-ended' || what.kind === 'timer-canceled') {
      const draft = this.outside.get(what.kind === 'io-ended' ? what.io : what.timer);
      if (!draft || draft.to !== undefined) return;
      draft.to = point;
      // A time limit that was not reached, often the library's own, has no part in what happened.
      if (draft.what.kind === 'timer' && !this.delays.has(draft)) draft.isKept = false;
    } else if (what.kind === 'timer-fired') take(what.timer);
    else if (what.kind === 'tick-taken') take(what.tick);
    else if (what.kind === 'click-taken') take(`click ${what.click}`);
    else if (what.kind === 'request-started') take(`request ${what.request}`);
  }

  private enter({ task, method }: Of<'entered'>, entry: Entry, point: Point, lane: ThreadLane, recent: Recent): void {
    const queued = this.waits.dequeue(task, point);
    const facts = this.tasks.get(task);
    const name = method === undefined ? (facts?.name ?? '') : methodName(method);
    recent.methods.push(name);
    if (method === undefined) lane.enterDelegate(name, facts?.at, entry, point);
    else {
      this.asyncMethods.add(name);
      lane.enterMethod(name, task === 0 ? undefined : (queued?.queue ?? 'inline'), entry, point);
    }
    lane.arrival = queued?.origin ?? this.waits.endPause(task, point) ?? lane.arrival;
  }

  private leave({ by }: Of<'left'>, entry: Entry, point: Point, lane: ThreadLane, recent: Recent): void {
    const name = recent.methods.pop() ?? '';
    recent.leaving = by === 'await' ? { name, point, at: entry.at } : undefined;
    lane.leave(by, entry, point);
  }

  private suspend({ task, awaited }: Of<'suspended'>, lane: ThreadLane, recent: Recent): void {
    const { leaving, started } = recent;
    const facts = this.tasks.get(task);
    // The library's own async methods are not announced, and are not drawn.
    if (!leaving || !facts) return;
    recent.leaving = undefined;
    recent.started = [];
    Object.assign(facts, { name: leaving.name, isUsers: true });
    const target = this.tasks.get(awaited ?? 0);
    const onLine = started.filter(({ lines }) => lines[0]?.line === leaving.at?.line);
    const isWrapped = target?.origin.kind === 'async' && !target.isUsers;
    const outside = isWrapped ? onLine.at(-1) : started.find((draft) => draft === target?.outside);
    const origin = lane.latest && ({ kind: 'awaits', draft: lane.latest, at: leaving.point } as const);
    const what = { kind: 'paused', name: leaving.name, awaits: target?.name } as const;
    this.waits.pause(task, what, leaving.at, leaving.point, { origin, outside });
  }

  private enqueue({ task, queue }: Of<'queued'>, point: Point, lane: ThreadLane): void {
    const facts = this.tasks.get(task);
    if (facts?.name === undefined) return;
    if (facts.origin.kind === 'async') {
      const origin = this.waits.endPause(task, point);
      if (origin) this.waits.enqueue(task, facts.name, queue, point, origin);
    } else if (!this.asyncMethods.has(facts.name)) {
      // The others only carry the rest of an async method through a scheduler, and that has its own span.
      this.waits.enqueue(task, facts.name, queue, point, lane.origin('starts', point), facts.at);
    }
  }

  private beginOutside(
    key: unknown,
    kind: 'timer' | 'io',
    name: string,
    entry: Entry,
    point: Point,
    lane: ThreadLane,
    recent: Recent,
  ): Outside {
    const origin = entry.depth > 0 ? lane.origin('starts', point) : undefined;
    const draft = this.waits.beginOutside({ kind, name }, point, entry.at, origin);
    this.outside.set(key, draft);
    recent.started.push(draft);
    return draft;
  }

  private setTimer(
    { timer, label }: Of<'timer-set'>,
    entry: Entry,
    point: Point,
    lane: ThreadLane,
    recent: Recent,
  ): void {
    const last = recent.started.at(-1);
    // The latency of I/O is a timer too.
    const isLatency = last?.what.kind === 'io' && last.what.name === label && last.to === undefined;
    const draft = isLatency ? last : this.beginOutside(timer, 'timer', timerName(label), entry, point, lane, recent);
    this.outside.set(timer, draft);
    const task = recent.previous?.kind === 'task-created' ? this.tasks.get(recent.previous.task) : undefined;
    if (task?.origin.kind !== 'promise') return;
    Object.assign(task, { name: draft.what.name, outside: draft, timer });
    this.delays.add(draft);
  }

  private block(
    { call, waitsFor, tasks }: Of<'blocked'>,
    entry: Entry,
    point: Point,
    lane: ThreadLane,
    recent: Recent,
  ): void {
    // This I/O does hold a thread, so it has no place among the waits that hold none.
    const io = recent.previous?.kind === 'io-started' ? recent.started.pop() : undefined;
    if (io) io.isKept = false;
    recent.blockedOn = tasks;
    const inner = entry.methods.findLast((method) => !isLambda(method));
    const named = tasks.length === 1 ? this.tasks.get(tasks[0])?.name : undefined;
    const what = {
      kind: 'blocked',
      name: call,
      within: inner,
      waitsFor: named ?? (waitsFor === 'ever' ? undefined : waitsFor),
    } as const;
    lane.wait(what, entry, point);
  }

  private wake({ waiting }: ThreadLane, { blockedOn }: Recent): void {
    let last: Origin | undefined;
    for (const task of blockedOn) {
      const completion = this.tasks.get(task)?.completion;
      if (completion && completion.at > (last?.at ?? waiting?.from ?? 0)) last = completion;
    }
    if (waiting) this.sheet.connect(last, waiting);
  }
}
