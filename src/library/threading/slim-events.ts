import type { NamedType } from '../../compiler/symbols/types';
import { throwIfCanceled } from '../../runtime/cancellation';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { type Call, defineType, type LibraryMember, member, type NativeType } from '../declare';
import { invalidOperation, nonNegative, positive } from '../errors';
import { type Arguments, boundedMilliseconds, instanceBody } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';
import { EventSignal, waitForSignals } from './signals';
import { handleFor } from './wait-handles';
import { dispose, Primitive, waitOverloads } from './waiting';

/** A `ManualResetEventSlim`, or a `CountdownEvent`, which is one with a count. */
class GateObject extends Primitive {
  readonly signal: EventSignal;
  count = 0;
  initialCount = 0;

  constructor(type: NamedType, waitsFor: string) {
    super(type);
    this.signal = new EventSignal(waitsFor, false);
  }

  override *begin(call: Call): Routine<void> {
    yield* call.runtime.sync(this.signal);
    call.runtime.scheduler.touch(this, 'read');
    this.checkNotDisposed(call);
  }

  countTo({ runtime }: Call, count: number): void {
    this.count = count;
    this.signal.change(runtime, count === 0);
  }
}

function* wait(call: Call, self: GateObject, args: Arguments): Routine<boolean> {
  const { token } = args;
  yield* call.runtime.step(self, 'read');
  self.checkNotDisposed(call);
  yield* throwIfCanceled(call.runtime, token);
  const timeoutMs = args.timeout(boundedMilliseconds);
  return (
    (yield* waitForSignals(call.runtime, [self.signal], {
      call: `${call.method.owner.definition.name}.Wait`,
      timeoutMs,
      token,
    })) >= 0
  );
}

function state(declaration: string, doc: string, read: (self: GateObject) => Value): LibraryMember {
  return member(`public ${declaration} { get; }`, doc, function* ({ runtime }: Call, self: GateObject): Routine {
    yield* runtime.sync(self.signal, 'read');
    return read(self);
  });
}

const gateMembers = [
  state('bool IsSet', 'Whether it is open.', (self) => self.signal.isSet),
  member(
    'public WaitHandle WaitHandle { get; }',
    'A handle that is signalled while it is open.',
    ({ vm }: Call, self: GateObject) => handleFor(vm, self.signal),
  ),
  ...waitOverloads('Wait', 'Blocks until it is open.', instanceBody(wait)),
  dispose,
];

const manualResetEventSlim = defineType(
  threadingNamespace,
  'public class ManualResetEventSlim : IDisposable',
  'A gate that stays open until it is reset.',
  [
    ...['', 'bool initialState', 'bool initialState, int spinCount'].map((parameters) =>
      member(
        `public ManualResetEventSlim(${parameters})`,
        'Makes one, closed unless you say otherwise.',
        (_: Call, self: GateObject, isSet = false) => {
          self.signal.isSet = isSet;
        },
      ),
    ),
    member('public void Set()', 'Opens it.', function* ({ runtime }: Call, { signal }: GateObject): Routine<void> {
      yield* runtime.sync(signal);
      signal.change(runtime, true);
    }),
    member('public void Reset()', 'Closes it.', function* (call: Call, self: GateObject): Routine<void> {
      yield* self.begin(call);
      self.signal.change(call.runtime, false);
    }),
    ...gateMembers,
  ],
  { allocate: (type) => new GateObject(type, 'the ManualResetEventSlim to be set') },
);

function* signal(call: Call, self: GateObject, signalCount = 1): Routine<boolean> {
  positive(call.vm, signalCount, 'signalCount');
  yield* self.begin(call);
  if (signalCount > self.count)
    throw invalidOperation(call.vm, "Invalid attempt made to decrement the event's count below zero.");
  self.countTo(call, self.count - signalCount);
  return self.count === 0;
}

function* tryAddCount(call: Call, self: GateObject, signalCount = 1): Routine<boolean> {
  positive(call.vm, signalCount, 'signalCount');
  yield* self.begin(call);
  if (self.count > 0) self.count += signalCount;
  return self.count > 0;
}

function* addCount(call: Call, self: GateObject, signalCount = 1): Routine<void> {
  if (yield* tryAddCount(call, self, signalCount)) return;
  throw invalidOperation(call.vm, 'The event is already signaled and cannot be incremented.');
}

function* reset(call: Call, self: GateObject, count = self.initialCount): Routine<void> {
  yield* self.begin(call);
  self.initialCount = nonNegative(call.vm, count, 'count');
  self.countTo(call, count);
}

const countdownEvent = defineType(
  threadingNamespace,
  'public class CountdownEvent : IDisposable',
  'A gate that opens once it has been signalled so many times.',
  [
    member('public CountdownEvent(int initialCount)', 'Makes one.', (call: Call, self: GateObject, count: number) => {
      self.initialCount = nonNegative(call.vm, count, 'initialCount');
      self.countTo(call, count);
    }),
    state('int CurrentCount', 'How many signals it still needs.', (self) => self.count),
    state('int InitialCount', 'How many it needed at first.', (self) => self.initialCount),
    ...['', 'int signalCount'].flatMap((parameter) => [
      member(`public bool Signal(${parameter})`, 'Counts down, and says whether that opened it.', signal),
      member(`public void AddCount(${parameter})`, 'Counts up. It must still be closed.', addCount),
      member(`public bool TryAddCount(${parameter})`, 'Counts up, unless it is open.', tryAddCount),
    ]),
    member('public void Reset()', 'Starts the count again.', reset),
    member('public void Reset(int count)', 'Starts again from a new count.', reset),
    ...gateMembers,
  ],
  { allocate: (type) => new GateObject(type, 'the CountdownEvent to reach zero') },
);

export const slimEventTypes: readonly NativeType[] = [manualResetEventSlim, countdownEvent];
