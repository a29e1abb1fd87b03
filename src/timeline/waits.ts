/** Follows what waits without a thread: timers, I/O, paused async methods, and work in a queue. */
import type { SourceLine } from '../compiler/source';
import type { QueueRecord } from '../runtime/trace';
import type { OffThread, Point } from './model';
import { addLine, type Draft, type Origin, type Sheet } from './sheet';

export type Outside = Draft<Extract<OffThread, { kind: 'timer' | 'io' }>>;

interface Pause {
  readonly draft: Draft<Extract<OffThread, { kind: 'paused' }>>;
  readonly origin: Origin | undefined;
  /** The timer or I/O that it awaits directly. One bar can then stand for both. */
  readonly outside: Outside | undefined;
}

interface Queued {
  readonly draft: Draft<Extract<OffThread, { kind: 'queued' }>>;
  readonly origin: Origin | undefined;
}

export class Waits {
  private readonly pauses = new Map<number, Pause>();
  /** By the task's number, or by whatever else stands for the work. */
  private readonly queued = new Map<unknown, Queued>();
  private readonly starts = new Map<Outside, Origin | undefined>();
  private readonly nextStages = new Map<Draft, Draft>();
  /** Those that a finding names, which have to stay as they are. */
  private readonly named = new Set<Draft | undefined>();

  constructor(private readonly sheet: Sheet) {}

  /** The span that a task, or a timer that is due, is waiting in. */
  of(key: number | object | undefined): Draft | undefined {
    const found = this.queued.get(key) ?? (typeof key === 'number' ? this.pauses.get(key) : undefined);
    this.named.add(found?.draft);
    return found?.draft;
  }

  beginOutside(what: Outside['what'], point: Point, at: SourceLine | undefined, origin: Origin | undefined): Outside {
    const draft = this.sheet.begin(what, this.sheet.newTrack(), point, at);
    this.starts.set(draft, origin);
    return draft;
  }

  pause(
    task: number,
    what: Pause['draft']['what'],
    at: SourceLine | undefined,
    from: Point,
    rest: Omit<Pause, 'draft'>,
  ): void {
    this.pauses.set(task, { ...rest, draft: this.sheet.begin(what, this.sheet.newTrack(), from, at) });
  }

  /** Ends a task's pause, if it is in one, and gives the start of the arrow to what comes next. */
  endPause(task: number, point: Point | undefined): Origin | undefined {
    const pause = this.pauses.get(task);
    if (!pause) return undefined;
    this.pauses.delete(task);
    const merged = this.merged(pause, point);
    const draft = merged ?? pause.draft;
    draft.to = point;
    this.sheet.connect(pause.origin, (merged && pause.outside) ?? draft);
    return { kind: 'resumes', draft, at: point ?? this.sheet.end };
  }

  enqueue(
    key: unknown,
    name: string,
    queue: QueueRecord['kind'],
    point: Point,
    origin?: Origin,
    at?: SourceLine,
  ): void {
    const before = origin && 'track' in origin.draft.place ? origin.draft : undefined;
    const place = before?.place ?? this.sheet.newTrack();
    const draft = this.sheet.begin({ kind: 'queued', name, queue } as const, place, point, at ?? before?.lines[0]);
    this.queued.set(key, { draft, origin });
    if (before) this.nextStages.set(before, draft);
  }

  /** Takes work out of its queue. A stay of less than a millisecond is left out, and the arrow passes over it. */
  dequeue(key: unknown, point: Point): { readonly origin?: Origin; readonly queue: QueueRecord['kind'] } | undefined {
    const found = this.queued.get(key);
    if (!found) return undefined;
    this.queued.delete(key);
    const { draft, origin } = found;
    const { queue } = draft.what;
    draft.to = point;
    draft.isKept = this.sheet.msAt(point) > this.sheet.msAt(draft.from);
    if (!draft.isKept) return { origin, queue };
    this.leadInto(found);
    return { origin: { kind: origin?.kind ?? 'starts', draft, at: point }, queue };
  }

  /** The run is over. */
  finish(): void {
    for (const task of [...this.pauses.keys()]) this.endPause(task, undefined);
    for (const queued of this.queued.values()) this.leadInto(queued);
    for (const [draft, origin] of this.starts) this.sheet.connect(origin, draft);
  }

  /** Stages on one track touch, and need no arrow. */
  private leadInto({ draft, origin }: Queued): void {
    if (origin?.draft.place !== draft.place) this.sheet.connect(origin, draft);
  }

  /** If one track can stand for a pause and for what it awaits, the last stage of that track. */
  private merged({ draft, outside }: Pause, point: Point | undefined): Draft | undefined {
    if (!outside || outside.what.awaitedBy !== undefined || this.named.has(draft)) return undefined;
    const queued = this.nextStages.get(outside);
    const last = queued?.isKept ? queued : outside;
    const msAt = (at: Point | undefined): number | undefined => (at === undefined ? at : this.sheet.msAt(at));
    if (msAt(last.to) !== msAt(point)) return undefined;
    draft.isKept = false;
    outside.isKept = true;
    outside.what.awaitedBy = draft.what.name;
    addLine(outside, draft.lines[0]);
    if (msAt(outside.from) === msAt(draft.from)) {
      this.starts.delete(outside);
      outside.from = draft.from;
    }
    return last;
  }
}
