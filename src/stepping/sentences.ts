/** One sentence for each incident: what has just happened, and why. */
import { capitalized, durationText } from '../findings/wording';
import { capture } from '../runtime/tasks/awaiting';
import { creationOptions } from '../runtime/tasks/task';
import type { TraceEvent } from '../runtime/trace';
import type { CodeFrame } from '../vm/frames';
import { innermostFrame, libraryCallOf } from '../vm/inspect';
import type { ExceptionValue } from '../vm/values';
import type { Arrival, Incident, Lookout } from './lookout';
import { queueName } from './names';
import type { VariableState } from './steps';
import type { Awaiting, KnownTask } from './task-book';
import { quoted, resultOf, showException, showValue } from './values';
import { blockingCall, waitText } from './waits';

const mostChanges = 2;

/** `changes` are those that the thread has made since the step before, and `waitedMs` the time since then. */
export function sentenceFor(
  lookout: Lookout,
  incident: Incident,
  changes: readonly VariableState[],
  waitedMs: number,
): string {
  const told = new Teller(lookout).tell(incident, changes);
  if (waitedMs > 0) return `${durationText(waitedMs)} later, ${told}`;
  // A method's name keeps its spelling.
  return /^(the|pool|thread|a|nothing) /.test(told) ? capitalized(told) : told;
}

class Teller {
  /** The thread that did it. */
  private readonly who: string;
  /** Where in the code it is: " on line 7". */
  private readonly where: string;

  constructor(private readonly lookout: Lookout) {
    const { names, runtime } = lookout;
    this.who = names.thread(runtime.thread);
    this.where = names.on(names.placeOf(runtime.thread));
  }

  tell(incident: Incident, changes: readonly VariableState[]): string {
    const { lookout, who, where } = this;
    switch (incident.kind) {
      case 'line':
        return incident.came === 'in'
          ? this.entered(incident.frame)
          : this.moved(incident.frame, incident.came, changes);
      case 'accessed': {
        const value = showValue(lookout.runtime.vm, incident.value, incident.type, 1);
        return incident.isWrite
          ? `${who} writes ${value} to ${incident.name}${where}.`
          : `${who} reads ${incident.name}${where}, and gets ${value}.`;
      }
      case 'awaited': {
        const what = lookout.tasks.of(incident.task) ? lookout.tasks.describe(incident.task) : 'what it awaits';
        return `the await${where} does not suspend, because ${what} has already finished, so ${who} goes straight on.`;
      }
      case 'threw':
        return this.threw(incident.exception);
      case 'caught':
        return `a catch block on ${who} takes the ${showException(incident.exception)}.`;
      case 'skipping':
        return `${who} keeps repeating these lines; the steps leave out the rest of the rounds.`;
      case 'started':
        return this.started(incident.entry);
      case 'suspended':
        return this.suspended(incident.entry);
      case 'queued':
        return this.queued(incident.entry);
      case 'resumed':
        return this.resumed(incident.entry, incident.wasQueued);
      case 'completed':
        return this.completed(incident.entry);
      case 'event':
        return this.event(incident.event);
      case 'outside':
        return incident.event.kind === 'click-made'
          ? 'the user clicks a button, and the click has to wait for the UI thread to take it.'
          : `the pool grows to ${incident.event.goal} threads, because work has been waiting and no thread came free.`;
    }
  }

  private entered(frame: CodeFrame): string {
    const { lookout, who } = this;
    const { thread } = lookout.runtime;
    const { name, isAsync } = frame.procedure.code;
    const caller = lookout.names.shownFrames(thread).at(1);
    if (caller) {
      const call = `${who} enters ${name}, called${lookout.names.on(caller.line)}`;
      return isAsync ? `${call}: an async method starts on its caller's thread, like any other.` : `${call}.`;
    }
    const task = lookout.tasks.of(thread.task);
    return task ? `${who} starts ${name}, the work of ${task.name}.` : `${who} starts ${name}.`;
  }

  private moved(frame: CodeFrame, came: Arrival, changes: readonly VariableState[]): string {
    const next = frame.line && this.lookout.names.line(frame.line);
    if (came === 'back') return `${this.who} is back in ${frame.procedure.code.name}, and goes on to ${next}.`;
    const move = came === 'again' ? `goes round ${next} again` : `goes on to ${next}`;
    const told = changes.slice(0, mostChanges).map(({ name, value }) => `${name} is now ${value}`);
    return `${this.who} ${move}${told.length > 0 ? `; ${told.join(' and ')}` : ''}.`;
  }

  private threw(exception: ExceptionValue): string {
    const frame = innermostFrame(this.lookout.runtime.thread.fiber);
    const member = frame && libraryCallOf(frame)?.method.definition;
    return member?.name === 'GetResult'
      ? `${showException(exception)} is thrown${this.where}, because the awaited task did not succeed.`
      : `${showException(exception)} is thrown${this.where}.`;
  }

  private started({ task, name }: KnownTask): string {
    const queue = task.queuedOn?.();
    if (!queue) return `the work of ${name} gets a thread of its own.`;
    if (task.work?.isContinuation)
      return `the work of ${name} is queued for ${queueName(queue)}, because the task that it follows has finished.`;
    return `${this.who} queues the work of ${name} for ${queueName(queue)}, and goes on without waiting for it.`;
  }

  private suspended(entry: KnownTask): string {
    const { frame, awaited, isYield, capture: captured } = awaitingOf(entry);
    const place = this.lookout.names.on(frame.line);
    const cause = isYield
      ? 'Task.Yield always does that'
      : awaited && !awaited.isCompleted
        ? `${withoutEnding(this.lookout.tasks.describe(awaited), place)} has not finished`
        : 'its awaiter said that it was not complete';
    const note = {
      captured: `the await captures ${captured.kind === 'captured' ? queueName(captured.queue) : ''}, to go on there`,
      declined: 'ConfigureAwait(false) tells the await to capture no context',
      nothing: 'there is no context for the await to capture',
      custom: 'the awaiter decides where it goes on',
    }[captured.kind];
    return `${entry.name} is suspended${place}, because ${cause}; ${note}.`;
  }

  private queued(entry: KnownTask): string {
    const { capture: captured, awaited, isYield } = awaitingOf(entry);
    const rest = `the rest of ${entry.name}`;
    if (captured.kind === 'captured') {
      return `${rest} is posted to ${queueName(captured.queue)}, because its await captured it.`;
    }
    const { runtime } = this.lookout;
    const cause = isYield
      ? 'Task.Yield found no context to post it to'
      : !awaited
        ? 'its await captured no context'
        : awaited.options & creationOptions.RunContinuationsAsynchronously
          ? 'the task that it awaited does not let continuations run inline'
          : capture(runtime).kind !== 'nothing'
            ? `its await captured no context and ${this.who}, which has one, may not run it`
            : 'its await captured no context and it cannot run inline';
    return `${rest} is queued for the thread pool, because ${cause}.`;
  }

  private resumed(entry: KnownTask, wasQueued: boolean): string {
    const { frame, capture: captured } = awaitingOf(entry);
    const after = `after the await${this.lookout.names.on(frame.line)}`;
    if (wasQueued) return `${this.who} takes the rest of ${entry.name} from the queue, and resumes it ${after}.`;
    const cause = {
      captured: 'it is already in the context that the await captured',
      declined: 'it completed the awaited task and ConfigureAwait(false) lets any thread go on',
      nothing: 'it completed the awaited task and the await captured no context',
      custom: 'the awaiter has called it back',
    }[captured.kind];
    return `${this.who} resumes ${entry.name} ${after} at once, because ${cause}.`;
  }

  private completed({ task, name, awaiting }: KnownTask): string {
    const { lookout, who } = this;
    const { outcome, origin } = task;
    if (origin.kind === 'async' && origin.isVoid) {
      return outcome?.kind === 'faulted'
        ? `${name} ends with ${showException(outcome.exceptions[0])}, and being async void it has no task to keep it in.`
        : `${name} has ended; it is async void, so no task tells anyone.`;
    }
    const result = outcome?.kind === 'succeeded' ? resultOf(lookout.runtime.vm, task) : undefined;
    const how =
      outcome?.kind === 'faulted'
        ? `is faulted with ${showException(outcome.exceptions[0])}`
        : outcome?.kind === 'canceled'
          ? 'is cancelled'
          : `completes${result === undefined ? '' : ` with ${result}`}`;
    // An async iterator has a task for each item that its consumer has to wait for.
    if (awaiting && !awaiting.frame.procedure.code.isAsync && result === 'true') {
      return `${name} yields an item on ${who}, which completes the task that its consumer awaits.`;
    }
    if (awaiting) return `${name} has ended on ${who}, so its task ${how}.`;
    const isTimer = outcome?.kind === 'succeeded' && origin.kind === 'promise' && origin.waitsFor === 'its timer';
    return `${isTimer ? 'the timer fires, so ' : ''}${lookout.tasks.describe(task)} ${how} on ${who}.`;
  }

  private event(event: TraceEvent): string {
    const { lookout, who, where } = this;
    const { runtime, names } = lookout;
    const { thread } = runtime;
    switch (event.kind) {
      case 'output': {
        const text = quoted(event.text.replace(/\r?\n$/, ''));
        return `${who} ${event.stream === 'stdout' ? `prints ${text}` : `writes ${text} to standard error`}${where}.`;
      }
      case 'blocked': {
        const cost = thread.role === 'ui' ? ', and takes no messages meanwhile' : '';
        return `${who} blocks at ${blockingCall(lookout, event.call)}${where}: it ${thread.wait ? waitText(lookout, thread.wait) : 'waits'}${cost}.`;
      }
      case 'unblocked':
        return `${who} stops waiting${where}.`;
      case 'work-ended':
        return thread.isPool
          ? `${who} has finished its work, and goes back to the pool.`
          : `${who} is free to take its next message.`;
      case 'thread-started':
        return `${who} starts ${event.label}${where}.`;
      case 'thread-ended':
        return `${who} ends.`;
      case 'io-started':
        return `${who} starts the I/O ${quoted(event.label)}${where}.`;
      case 'computing':
        return `${who} computes for ${durationText(event.forMs)}${where}.`;
      case 'race': {
        const { first, second } = event;
        const verb = ({ isWrite }: { readonly isWrite: boolean }): string => (isWrite ? 'write' : 'read');
        return `a data race: nothing orders ${who}'s ${verb(second)} of ${second.name || first.name}${names.on(second.at)} with the earlier ${verb(first)}${names.on(first.at)}, so they could overlap.`;
      }
      case 'unhandled':
        return `nothing catches the exception on ${who}, so ${event.isFatal ? 'the process crashes' : 'the host logs it'}.`;
      case 'cross-thread-access':
        return `${who} uses ${event.member}${where}, which belongs to the UI thread.`;
      default:
        throw new Error(`There is no sentence for the event ${event.kind}.`);
    }
  }
}

function withoutEnding(text: string, ending: string): string {
  return ending && text.endsWith(ending) ? text.slice(0, -ending.length) : text;
}

function awaitingOf({ awaiting, name }: KnownTask): Awaiting {
  if (!awaiting) throw new Error(`${name} is not an async method.`);
  return awaiting;
}
