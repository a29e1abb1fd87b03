/** Repeats a run, and keeps a window of its steps. A run is never held whole, however long it is. */
import type { SourceFile, SourceLine } from '../compiler/source';
import { type Run, runSchedule } from '../explorer';
import { capitalized } from '../findings/wording';
import { assertionFailure } from '../library/testing/xunit';
import type { Subject } from '../runtime/execute';
import type { SimThread } from '../runtime/thread';
import { eventsOf } from '../runtime/trace';
import { type Incident, Lookout, watched } from './lookout';
import { Camera } from './moment';
import { Names } from './names';
import { sentenceFor } from './sentences';
import type { Step, StepWindow, WindowRequest } from './steps';

/** Thrown through the run to leave it early. */
class Enough {}

type OpenStep = Omit<Step, 'nextEvent'> & { nextEvent: number };

/** `files` are those that may be shown. Throws a `ScheduleError` if the schedule does not fit. */
export function recordWindow(
  subject: Subject,
  schedule: string | undefined,
  files: readonly SourceFile[],
  request: WindowRequest,
): StepWindow {
  const names = new Names(files);
  names.noteMethod(subject.entry.name, { file: subject.entry.span.file.name, line: 1 });
  const recorder = new StepRecorder(request, subject.entry.owner.role === 'checks');
  const watchedSubject = watched(subject, (runtime) => {
    recorder.attach(new Lookout(runtime, names, (incident) => recorder.note(incident)));
  });
  try {
    recorder.conclude(endingOf(runSchedule(watchedSubject, schedule), recorder.isCheck));
  } catch (error) {
    if (!(error instanceof Enough)) throw error;
  }
  return { total: recorder.total, steps: recorder.steps, files };
}

export function endingOf({ outcome, trace }: Run, isCheck: boolean): string {
  switch (outcome) {
    case 'completed':
      return isCheck ? 'The check has ended.' : 'The program has ended.';
    case 'crashed':
      return 'The program has crashed.';
    case 'deadlock':
      return 'Deadlock: no thread can move, and no timer or I/O is left that could change that.';
    default:
      return `The simulator stops here. ${capitalized(eventsOf(trace, 'halted').at(0)?.reason ?? '')}`.trim();
  }
}

class StepRecorder {
  readonly steps: OpenStep[] = [];
  total: number | undefined;
  private count = 0;
  private lastEvent = 0;
  /** The first of `steps` whose next event is still to come. */
  private unlinked = 0;
  private lastThread: SimThread | undefined;
  private lastMs = 0;
  private watching: { readonly lookout: Lookout; readonly camera: Camera } | undefined;

  constructor(
    private readonly request: WindowRequest,
    readonly isCheck: boolean,
  ) {}

  attach(lookout: Lookout): void {
    this.watching = { lookout, camera: new Camera(lookout) };
  }

  note(incident: Incident): void {
    const event = incident.kind === 'event' ? incident.event : undefined;
    if (this.isCheck && event?.kind === 'unhandled' && event.exception.type === assertionFailure) {
      this.conclude('The check stops here, because it did not find what it expected.');
      throw new Enough();
    }
    this.add(incident);
    const { from, count, needsTotal } = this.request;
    if (!needsTotal && this.count >= from + count && this.unlinked === this.steps.length) throw new Enough();
  }

  conclude(sentence: string): void {
    this.add(sentence);
    this.total = this.count;
    for (const step of this.steps.slice(this.unlinked)) step.nextEvent = this.count - 1;
  }

  private add(what: Incident | string): void {
    if (!this.watching) throw new Error('The run has no lookout.');
    const { lookout, camera } = this.watching;
    const { runtime } = lookout;
    const { from, count } = this.request;
    const index = this.count++;
    const incident = typeof what === 'string' ? undefined : what;
    const actor = incident && incident.kind !== 'outside' ? runtime.thread : undefined;
    const isEvent = incident?.kind !== 'line';
    for (; isEvent && this.unlinked < this.steps.length; this.unlinked++) this.steps[this.unlinked].nextEvent = index;

    // The step before the window is looked at too, so that the first in it can say what has changed.
    if (index >= from - 1 && index < from + count) {
      const moment = camera.take(actor, incident?.kind === 'resumed' ? incident.entry : undefined);
      const [frame] = moment.threads.items.find(({ id }) => id === actor?.id)?.stack.items ?? [];
      const variables = actor === this.lastThread && frame ? [...frame.variables.items, ...moment.statics.items] : [];
      const changes = variables.filter(({ isChanged }) => isChanged);
      const waitedMs = runtime.nowMs - this.lastMs;
      const sentence = typeof what === 'string' ? what : sentenceFor(lookout, what, changes, waitedMs);
      const place = { thread: actor?.id, at: incident && placeOf(lookout, incident) };
      if (index >= from)
        this.steps.push({ ...moment, ...place, index, sentence, previousEvent: this.lastEvent, nextEvent: index });
    }
    if (isEvent) this.lastEvent = index;
    this.lastThread = actor;
    this.lastMs = runtime.nowMs;
  }
}

export function placeOf({ names, runtime }: Lookout, incident: Incident): SourceLine | undefined {
  if (incident.kind === 'outside') return undefined;
  const isOfMethod = incident.kind === 'suspended' || incident.kind === 'queued' || incident.kind === 'resumed';
  return isOfMethod ? incident.entry.awaiting?.frame.line : names.placeOf(runtime.thread);
}
