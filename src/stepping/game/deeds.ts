/** Puts into words what threads do that other threads can tell, which is what moves are made of. */
import type { SourceLine } from '../../compiler/source';
import { TaskObject } from '../../runtime/tasks/task';
import type { SimThread } from '../../runtime/thread';
import type { TraceEvent } from '../../runtime/trace';
import type { CodeFrame } from '../../vm/frames';
import { type CallInProgress, fieldsOf, innermostFrame, libraryCallOf, localsOf } from '../../vm/inspect';
import { ObjectValue, type Value } from '../../vm/values';
import type { Incident, Lookout } from '../lookout';
import { callName, queueName } from '../names';
import { quoted, showException, showValue } from '../values';
import { waitText } from '../waits';
import { placeOf } from '../window';

export interface Deed {
  readonly thread: SimThread;
  readonly does: string;
  readonly at: SourceLine | undefined;
  /** Whether its order among other threads' deeds can matter. A move does one such deed, as a rule. */
  readonly counts: boolean;
}

const lockCalls: Readonly<Record<string, string | undefined>> = {
  'Monitor.Enter': 'takes',
  'Lock.Enter': 'takes',
  'Monitor.Exit': 'releases',
  'Lock.Exit': 'releases',
};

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
    if (runtime.scheduler.isBetweenSteps || thread.wait || isNew || this.openCall()) return;
    const frame = innermostFrame(thread.fiber);
    const call = frame && names.isShown(frame.line) ? libraryCallOf(frame) : undefined;
    if (!frame || !call || call.method.owner.definition.name.endsWith('Awaiter')) return;
    const name = callName(call.method);
    const verb = lockCalls[name];
    // It only gathers tasks, to the same effect whenever it does so.
    const counts = name !== 'Task.WhenAll';
    const deed = this.add(verb ? `${verb} ${this.lockName(frame, call)}` : `calls ${name}`, counts);
    this.calls.set(thread, { frame, pc: frame.pc, vague: deed });
  }

  endsProgram(): void {
    this.add('ends the program', true);
  }

  note(incident: Incident): void {
    const { lookout } = this;
    const { runtime, tasks, names } = lookout;
    const at = placeOf(lookout, incident);
    const tell = (does: string, counts = true): void => this.replaceCall(does, counts, at);
    switch (incident.kind) {
      case 'line': {
        this.calls.delete(runtime.thread);
        if (incident.came !== 'in' || names.shownFrames(runtime.thread).length > 1) return;
        const { name } = incident.frame.procedure.code;
        const task = tasks.of(runtime.thread.task);
        this.add(task ? `starts the work of ${task.name}` : `starts ${name}`, false);
        return;
      }
      case 'accessed': {
        const value = showValue(runtime.vm, incident.value, incident.type, 1);
        this.add(
          incident.isWrite ? `writes ${value} to ${incident.name}` : `reads ${incident.name} and gets ${value}`,
          true,
        );
        return;
      }
      case 'awaited':
        return tell('goes straight past the await');
      case 'threw':
        return tell(`throws ${showException(incident.exception)}`);
      case 'started':
        return tell(`queues the work of ${incident.entry.name}`);
      case 'suspended':
        return tell(`suspends ${incident.entry.name} at its await`);
      case 'queued': {
        const queue = incident.entry.task.queuedOn?.() ?? { kind: 'pool' };
        return tell(
          `${queue.kind === 'pool' ? 'queues' : 'posts'} the rest of ${incident.entry.name} ${queue.kind === 'pool' ? 'for' : 'to'} ${queueName(queue)}`,
        );
      }
      case 'resumed':
        return tell(`resumes ${incident.entry.name}`, false);
      case 'completed': {
        const isOwn = incident.entry.task.work !== undefined;
        return tell(isOwn ? 'finishes its task' : `completes ${tasks.describe(incident.entry.task)}`);
      }
      case 'event':
        return this.noteEvent(incident.event, tell);
      case 'caught':
      case 'skipping':
        return;
    }
  }

  private noteEvent(event: TraceEvent, tell: (does: string, counts?: boolean) => void): void {
    const { runtime, names } = this.lookout;
    const { wait, fiber } = runtime.thread;
    const frame = innermostFrame(fiber);
    const call = frame && libraryCallOf(frame);
    const lock = frame && call && lockCalls[callName(call.method)] ? this.lockName(frame, call) : undefined;
    switch (event.kind) {
      case 'output':
        return tell(`prints ${quoted(event.text.replace(/\r?\n$/, ''))}`);
      case 'blocked': {
        const holder = lock && wait?.holder?.();
        if (holder) return tell(`has to wait for ${lock}, which ${names.thread(holder)} holds`);
        return tell(`blocks at ${event.call}${wait ? `, where it ${waitText(this.lookout, wait)}` : ''}`);
      }
      case 'unblocked':
        return tell(lock ? `takes ${lock}` : 'stops waiting', lock !== undefined);
      case 'thread-started':
        return tell(`starts ${event.label}`);
      case 'thread-ended':
        return tell('ends');
      case 'io-started':
        return tell(`sends ${event.label}`, false);
      case 'unhandled':
        return tell('lets the exception go uncaught');
      default:
        return;
    }
  }

  private openCall(): OpenCall | undefined {
    const { thread } = this.lookout.runtime;
    const call = this.calls.get(thread);
    const frame = call && innermostFrame(thread.fiber);
    return call && frame === call.frame && frame.pc === call.pc ? call : undefined;
  }

  private replaceCall(does: string, counts: boolean, at: SourceLine | undefined): void {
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

  /** By a variable that holds the lock's object. One that all threads see is preferred, since it names it the same for each. */
  private lockName(frame: CodeFrame, { args: [target] }: CallInProgress): string {
    const { vm } = this.lookout.runtime;
    const frames = this.lookout.names.shownFrames(this.lookout.runtime.thread).reverse();
    const locals = [...frames, frame].flatMap(localsOf);
    const inside = locals.flatMap(({ name, value }) =>
      fieldsIn(value).map((field) => ({ ...field, name: name === 'this' ? field.name : `${name}.${field.name}` })),
    );
    const holder = [...vm.staticFields(), ...locals, ...inside].find(({ value }) => value === target);
    return holder ? `the lock on ${holder.name}` : 'a lock';
  }
}

function fieldsIn(value: Value): ReturnType<typeof fieldsOf> {
  return value instanceof ObjectValue && value.type.definition.role !== 'library' ? fieldsOf(value) : [];
}
