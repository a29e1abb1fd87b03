/** The words for a deed, to follow the name of the thread that does it. */
import type { TraceEvent } from '../../runtime/trace';
import {
  type CallInProgress,
  fieldsOf,
  innermostFrame,
  libraryCallOf,
  localsOf,
  type NamedValue,
} from '../../vm/inspect';
import { ArrayValue, ObjectValue } from '../../vm/values';
import type { Incident, Lookout } from '../lookout';
import { callName, queueName } from '../names';
import { quoted, showException, showValue } from '../values';
import { blockingCall, waitText } from '../waits';

export interface Phrase {
  readonly does: string;
  /** Whether its order among other threads' deeds can matter. A move does one such deed, as a rule. */
  readonly counts: boolean;
}

const lockVerbs = new Map([
  ['Monitor.Enter', 'takes'],
  ['Lock.Enter', 'takes'],
  ['Monitor.Exit', 'releases'],
  ['Lock.Exit', 'releases'],
]);

/** Of an array that may hold a lock's object. */
const mostElements = 32;

const major = (does: string): Phrase => ({ does, counts: true });
const minor = (does: string): Phrase => ({ does, counts: false });

export function phraseForCall(lookout: Lookout, call: CallInProgress): Phrase | undefined {
  const name = callName(call.method);
  const verb = lockVerbs.get(name);
  if (verb) return major(`${verb} ${lockName(lookout, call)}`);
  // Until a second thread is set going, there is no order to speak of.
  if (!lookout.runtime.vm.observer) return undefined;
  // It only gathers tasks, to the same effect whenever it does so.
  if (name === 'Task.WhenAll') return minor(`calls ${name}`);
  const { isStatic, associated, owner } = call.method.definition;
  const receiver = isStatic ? undefined : holderOf(lookout, call);
  const member = receiver ? `${receiver}${name.slice(owner.name.length)}` : name;
  return major(`${associated ? 'uses' : 'calls'} ${member}`);
}

export function phraseFor(lookout: Lookout, incident: Exclude<Incident, { kind: 'line' }>): Phrase | undefined {
  switch (incident.kind) {
    case 'accessed': {
      const { name, isWrite } = incident;
      const value = showValue(lookout.runtime.vm, incident.value, incident.type, 1);
      return major(isWrite ? `writes ${value} to ${name}` : `reads ${name} and gets ${value}`);
    }
    case 'awaited':
      return major('goes straight past the await');
    case 'threw':
      return major(`throws ${showException(incident.exception)}`);
    case 'started':
      return major(`queues the work of ${incident.entry.name}`);
    case 'suspended':
      return major(`suspends ${incident.entry.name} at its await`);
    case 'queued': {
      const { task, name } = incident.entry;
      const queue = task.queuedOn?.();
      const isPosted = queue && queue.kind !== 'pool';
      return major(
        isPosted
          ? `posts the rest of ${name} to ${queueName(queue)}`
          : `queues the rest of ${name} for the thread pool`,
      );
    }
    case 'resumed':
      return minor(`resumes ${incident.entry.name}`);
    case 'completed': {
      const { task } = incident.entry;
      const verb = { succeeded: 'completes', faulted: 'faults', canceled: 'cancels' }[
        task.outcome?.kind ?? 'succeeded'
      ];
      return major(`${verb} ${task.work ? 'its task' : lookout.tasks.describe(task)}`);
    }
    case 'event':
      return phraseForEvent(lookout, incident.event);
    case 'caught':
    case 'outside':
    case 'skipping':
      return undefined;
  }
}

function phraseForEvent(lookout: Lookout, event: TraceEvent): Phrase | undefined {
  const { wait, fiber } = lookout.runtime.thread;
  const frame = innermostFrame(fiber);
  const call = frame && libraryCallOf(frame);
  const lock = call && lockVerbs.has(callName(call.method)) ? lockName(lookout, call) : undefined;
  switch (event.kind) {
    case 'output':
      return event.stream === 'stdout' ? major(`prints ${quoted(event.text.replace(/\r?\n$/, ''))}`) : undefined;
    case 'blocked': {
      const holder = lock && wait?.holder?.();
      if (holder) return major(`has to wait for ${lock}, which ${lookout.names.thread(holder)} holds`);
      return major(
        `blocks at ${blockingCall(lookout, event.call)}${wait ? `, where it ${waitText(lookout, wait)}` : ''}`,
      );
    }
    case 'unblocked':
      return lock ? major(`takes ${lock}`) : minor('stops waiting');
    case 'thread-started':
      return major(`starts ${event.label}`);
    case 'thread-ended':
      return major('ends');
    case 'io-started':
      return minor(`starts the I/O ${quoted(event.label)}`);
    case 'unhandled':
      return major('lets the exception go uncaught');
    default:
      return undefined;
  }
}

function lockName(lookout: Lookout, call: CallInProgress): string {
  const holder = holderOf(lookout, call);
  return holder ? `the lock on ${holder}` : 'a lock';
}

/**
 * A variable that holds the call's receiver or first argument. Statics and outer frames come first: a parameter such as
 * `from` would give the same object different names on different threads.
 */
function holderOf({ runtime, names }: Lookout, { args: [target] }: CallInProgress): string | undefined {
  if (!(target instanceof ObjectValue || target instanceof ArrayValue)) return undefined;
  const scopes = [runtime.vm.staticFields(), ...names.shownFrames(runtime.thread).reverse().map(localsOf)];
  return scopes.flatMap((scope) => [...scope, ...scope.flatMap(partsOf)]).find(({ value }) => value === target)?.name;
}

function partsOf({ name, value }: NamedValue): NamedValue[] {
  if (value instanceof ArrayValue) {
    const { items, type } = value;
    return items
      .slice(0, mostElements)
      .map((item, index) => ({ name: `${name}[${index}]`, type: type.element, value: item }));
  }
  if (!(value instanceof ObjectValue) || value.type.definition.role === 'library') return [];
  return fieldsOf(value).map((field) => ({ ...field, name: name === 'this' ? field.name : `${name}.${field.name}` }));
}
