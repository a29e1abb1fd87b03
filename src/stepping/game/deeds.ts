/** Lists what threads do that other threads can tell, which is what moves are made of. */
import type { SourceLine } from '../../compiler/source';
import { TaskObject } from '../../runtime/tasks/task';
import type { SimThread } from '../../runtime/thread';
import type { CodeFrame } from '../../vm/frames';
import { innermostFrame, libraryCallOf } from '../../vm/inspect';
import type { Incident, Lookout } from '../lookout';
import { placeOf } from '../window';
import { type Phrase, phraseFor, phraseForCall } from './phrases';

export interface Deed extends Phrase {
  readonly thread: SimThread;
  readonly at: SourceLine | undefined;
}

/** A library call that has used something shared. */
interface OpenCall {
  readonly frame: CodeFrame;
  readonly pc: number;
  /** "calls …", which stands until something more telling is known. */
  vague: Deed | undefined;
}

export class Deeds {
  readonly all: Deed[] = [];
  private readonly calls = new Map<SimThread, OpenCall>();

  constructor(private readonly lookout: Lookout) {}

  /** Whether the current thread is still in the library call that has already made a deed. */
  get isInCall(): boolean {
    return this.openCall() !== undefined;
  }

  /** The current step uses something that other threads can reach. */
  touched(object: object): void {
    const { runtime, names, tasks } = this.lookout;
    const { thread } = runtime;
    const isNew = object instanceof TaskObject && !tasks.of(object);
    // The pool uses shared things too while it finds a thread for a piece of work.
    const isOnThread = !runtime.scheduler.isBetweenSteps && runtime.scheduler.current.thread === thread;
    if (!isOnThread || thread.wait || isNew || this.openCall()) return;
    const frame = innermostFrame(thread.fiber);
    const call = frame && names.isShown(frame.line) ? libraryCallOf(frame) : undefined;
    if (!frame || !call || call.method.owner.definition.name.endsWith('Awaiter')) return;
    const phrase = phraseForCall(this.lookout, call);
    if (phrase) this.calls.set(thread, { frame, pc: frame.pc, vague: this.add(phrase.does, phrase.counts) });
  }

  endsProgram(): void {
    this.add('ends the program', true);
  }

  note(incident: Incident): void {
    const { lookout } = this;
    const { runtime, names, tasks } = lookout;
    const { thread } = runtime;
    if (incident.kind !== 'line') {
      const phrase = phraseFor(lookout, incident);
      if (phrase) this.replaceCall(phrase, placeOf(lookout, incident));
      return;
    }
    this.calls.delete(thread);
    if (incident.came !== 'in' || names.shownFrames(thread).length > 1) return;
    const task = tasks.of(thread.task);
    this.add(`starts ${task ? `the work of ${task.name}` : incident.frame.procedure.code.name}`, false);
  }

  private openCall(): OpenCall | undefined {
    const { thread } = this.lookout.runtime;
    const call = this.calls.get(thread);
    const frame = call && innermostFrame(thread.fiber);
    return call && frame === call.frame && frame.pc === call.pc ? call : undefined;
  }

  private replaceCall({ does, counts }: Phrase, at: SourceLine | undefined): void {
    const { thread } = this.lookout.runtime;
    const call = this.openCall();
    const isReplaced = call?.vague !== undefined && call.vague === this.all.at(-1);
    if (isReplaced) this.all.pop();
    this.add(does, counts || isReplaced, at);
    const frame = innermostFrame(thread.fiber);
    if (frame && libraryCallOf(frame)) this.calls.set(thread, { frame, pc: frame.pc, vague: undefined });
  }

  private add(does: string, counts: boolean, at?: SourceLine): Deed {
    const { runtime, names } = this.lookout;
    const deed = { thread: runtime.thread, does, counts, at: at ?? names.placeOf(runtime.thread) };
    this.all.push(deed);
    return deed;
  }
}
