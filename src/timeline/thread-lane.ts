/** Cuts one thread's entries into spans: which of the program's methods it runs, and where it is blocked. */
import type { SourceLine } from '../compiler/source';
import { hiddenMethod, isLambda } from '../findings/wording';
import type { ThreadRole } from '../runtime/trace';
import type { Entry } from './log';
import type { OnThread, Point } from './model';
import { methodName } from './names';
import { addLine, type Draft, type Origin, type Sheet } from './sheet';

const mostPrints = 3;
const longestPrint = 120;
/** A computation that changes method faster than this is a loop over several, and goes by its caller's name. */
const shortestCallMs = 10;

type Running = Extract<OnThread, { kind: 'running' }>;

/** Something that has the thread: its own body, a work item or message, a task's delegate, or an async method. */
interface Frame {
  readonly kind: 'thread' | 'work' | 'delegate' | 'method' | 'loop';
  name: string;
  /** How many frames of user code lie under it. */
  readonly depth: number;
  readonly at?: SourceLine;
  /** It has done something other than run a delegate straight through, so only a line proves that user code ran. */
  needsProof: boolean;
}

/** An unbroken turn of one frame. */
interface Stretch {
  readonly draft: Draft<Running>;
  readonly frame: Frame;
  /** Where its processor time goes; null once that has proved to be several methods. */
  callee?: string | null;
  /** The one method that a lambda has been seen in; null once it has been seen elsewhere. */
  wrapped?: string | null;
}

/** The plain method that a frame has called, through any lambdas and helpers of a check. An async one is a frame of its own. */
function calleeOf({ methods }: Entry, { depth }: Frame): string | undefined {
  return methods.slice(depth + 1).find((method) => !isLambda(method) && method !== hiddenMethod);
}

export class ThreadLane {
  to: Point | undefined;
  /** The wait that it is in. */
  waiting: Draft | undefined;
  /** Leads to the next stretch of user code. */
  arrival: Origin | undefined;
  /** The stretch of user code that ended last, within the present work item. */
  latest: Draft | undefined;
  private readonly frames: Frame[];
  private stretch: Stretch | undefined;

  constructor(
    private readonly sheet: Sheet,
    readonly thread: number,
    readonly label: string,
    readonly role: ThreadRole,
    readonly from: Point,
  ) {
    const name = role === 'main' ? 'Main' : label;
    this.frames = [{ kind: 'thread', name, depth: 0, needsProof: role !== 'main' && role !== 'dedicated' }];
    this.open(from);
  }

  /** Where an arrow for something that the thread does now begins. */
  origin(kind: Origin['kind'], at: Point): Origin | undefined {
    if (this.stretch?.draft.isKept) return { kind, draft: this.stretch.draft, at };
    if (this.latest?.to !== undefined) return { kind, draft: this.latest, at: this.latest.to };
    return this.arrival && { ...this.arrival, kind };
  }

  /** Takes what any entry of this thread shows: that it is running, and where. */
  observe(entry: Entry, point: Point): void {
    if (this.waiting) this.waiting.to = point;
    this.waiting = undefined;
    const stretch = this.stretch ?? this.open(point);
    const { draft, frame } = stretch;
    const floor = this.frames.findLast(({ kind }) => kind === 'loop')?.depth ?? 0;
    if (entry.depth <= floor) return;
    draft.isKept = true;
    const own = entry.methods.at(frame.depth);
    if (own && frame.kind !== 'method' && (frame.kind === 'thread' || !isLambda(own))) frame.name = methodName(own);
    if (own && frame.kind !== 'method' && isLambda(own) && entry.what.kind !== 'computing') {
      const called = calleeOf(entry, frame) ?? null;
      stretch.wrapped = stretch.wrapped === undefined || stretch.wrapped === called ? called : null;
    }
    if (entry.what.kind !== 'entered' && entry.what.kind !== 'left') addLine(draft, entry.at);
  }

  startWork(label: string, entry: Entry, point: Point): void {
    this.latest = undefined;
    this.push({ kind: 'work', name: label, depth: entry.depth, needsProof: false }, point);
  }

  endWork(point: Point): void {
    // A message that starts a loop of its own is reported as ended, with its code still on the stack.
    if (this.top.kind !== 'work') return;
    this.close(point, true);
    this.frames.pop();
    this.arrival = undefined;
  }

  enterLoop(entry: Entry, point: Point): void {
    this.push({ kind: 'loop', name: '', depth: entry.depth, needsProof: true }, point);
  }

  leaveLoop(point: Point): void {
    this.close(point);
    // That message has just been reported as starting again.
    this.frames.length = Math.max(
      1,
      this.frames.findLastIndex(({ kind }) => kind === 'loop'),
    );
    this.open(point);
  }

  enterDelegate(name: string, at: SourceLine | undefined, entry: Entry, point: Point): void {
    this.push({ kind: 'delegate', name, at, depth: entry.depth, needsProof: false }, point);
  }

  enterMethod(name: string, resumes: Running['resumes'], entry: Entry, point: Point): void {
    const { draft } = this.push({ kind: 'method', name, depth: entry.depth, needsProof: true }, point);
    if (resumes) draft.what.resumes = resumes;
    addLine(draft, entry.at);
  }

  leave(by: NonNullable<Running['leaves']>, entry: Entry, point: Point): void {
    const draft = this.stretch?.draft;
    if (draft) {
      draft.what.leaves = by;
      if (this.top.kind === 'method') addLine(draft, entry.at);
    }
    this.close(point, true);
    if (this.frames.length > 1) this.frames.pop();
    this.open(point);
    this.observe(entry, point);
  }

  /** The library is at work for itself, as when a timer completes a task. */
  notePlumbing(): void {
    this.top.needsProof = true;
  }

  print(text: string): void {
    const what = this.stretch?.draft.what;
    if (!what || text.trim() === '' || what.printCount++ >= mostPrints) return;
    what.prints = [...what.prints, text.trim().slice(0, longestPrint)];
  }

  compute(entry: Entry, point: Point): void {
    const { stretch } = this;
    if (!stretch || stretch.callee === null) return;
    const callee = calleeOf(entry, stretch.frame) ?? '';
    // Time that the learner's methods take is never put down to a check, however briefly it calls each.
    const isBrief =
      entry.ms - this.sheet.msAt(stretch.draft.from) < shortestCallMs && stretch.frame.name !== hiddenMethod;
    if (stretch.callee === undefined || stretch.callee === callee) stretch.callee = callee;
    else if (isBrief) stretch.callee = null;
    else {
      this.close(point);
      this.open(point).callee = callee;
      this.observe(entry, point);
    }
  }

  /** Stops running until the thread's next entry. Without `what`, it is idle. */
  wait(what: OnThread | undefined, entry: Entry, point: Point): void {
    if (this.waiting) this.waiting.to = point;
    this.close(point, !what || what.kind === 'parked');
    this.waiting = what && this.sheet.begin(what, { thread: this.thread }, point, entry.at);
  }

  /** A moment that is worth a span of its own. */
  mark(what: OnThread, entry: Entry, point: Point): Draft {
    if (what.kind === 'access') (this.stretch ?? this.open(point)).draft.isKept = true;
    this.close(point);
    const draft = this.sheet.begin(what, { thread: this.thread }, point, entry.at);
    draft.to = point + 1;
    this.open(point + 1);
    return draft;
  }

  end(point: Point): void {
    this.close(point, true);
    this.to = point;
  }

  /** The run is over. */
  finish(): void {
    this.close(undefined, true);
  }

  private get top(): Frame {
    return this.frames[this.frames.length - 1];
  }

  private push(frame: Frame, point: Point): Stretch {
    this.close(point);
    this.frames.push(frame);
    return this.open(point);
  }

  private open(point: Point): Stretch {
    const frame = this.top;
    const what: Running = { kind: 'running', name: frame.name, prints: [], printCount: 0 };
    const draft = this.sheet.begin(what, { thread: this.thread }, point, frame.at);
    draft.isKept = frame.kind === 'method';
    this.stretch = { draft, frame };
    return this.stretch;
  }

  private close(point: Point | undefined, endsFrame = false): void {
    if (!this.stretch) return;
    const { draft, frame } = this.stretch;
    const callee = this.stretch.callee === undefined ? this.stretch.wrapped : this.stretch.callee;
    this.stretch = undefined;
    draft.to = point;
    draft.isKept ||= endsFrame && !frame.needsProof && this.sheet.ranBetween(draft.from, point);
    frame.needsProof = true;
    draft.what.name = callee || frame.name;
    if (callee) draft.what.within = frame.name;
    if (draft.from === point) draft.isKept = false;
    if (!draft.isKept) return;
    this.sheet.connect(this.arrival, draft);
    this.arrival = undefined;
    this.latest = draft;
  }
}
