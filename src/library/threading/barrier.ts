import { throwIfCanceled } from '../../runtime/cancellation';
import { type Routine, Thrown } from '../../vm/routine';
import type { DelegateValue, ExceptionValue } from '../../vm/values';
import { type Call, defineType, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import { invalidOperation, nonNegative, positive, unsupported } from '../errors';
import { type Arguments, boundedMilliseconds, instanceBody } from '../tasks/arguments';
import { threadingNamespace } from '../tasks/cancellation';
import { blockInTime, dispose, observed, Primitive, waitOverloads } from './waiting';

const postPhaseFailed = 'The postPhaseAction failed with an exception.';

class Phase {
  arrived = 0;
  /** Everyone has arrived, and the action is running or has run. */
  isClosing = false;
  isOver = false;
  failure: ExceptionValue | undefined;

  constructor(readonly number: bigint) {}
}

class BarrierObject extends Primitive {
  participants = 0;
  phase = new Phase(0n);
  action: DelegateValue | null = null;

  *beginChange(call: Call): Routine<Phase> {
    yield* this.begin(call);
    if (this.phase.isClosing) throw unsupported('using a Barrier while its post-phase action runs');
    return this.phase;
  }
}

function* finishPhase({ vm, runtime }: Call, self: BarrierObject): Routine<void> {
  const { phase, action } = self;
  phase.isClosing = true;
  if (action) {
    const attempt = yield* vm.attempt(vm.invoke(action, self));
    if (!attempt.ok) phase.failure = attempt.exception;
    yield* runtime.sync(self);
  }
  phase.isOver = true;
  self.phase = new Phase(phase.number + 1n);
  runtime.wake(self);
}

function throwIfFailed({ vm }: Call, { failure }: Phase): void {
  if (failure)
    throw new Thrown(vm.newException('System.Threading.BarrierPostPhaseException', postPhaseFailed, failure));
}

function* signalAndWait(call: Call, self: BarrierObject, args: Arguments): Routine<boolean> {
  const { runtime, vm } = call;
  const { token } = args;
  const timeoutMs = args.timeout(boundedMilliseconds);
  yield* throwIfCanceled(runtime, token);
  const phase = yield* self.beginChange(call);
  if (self.participants === 0) throw invalidOperation(vm, 'The barrier has no registered participants.');
  if (++phase.arrived === self.participants) yield* finishPhase(call, self);
  const wait = { on: self, call: 'Barrier.SignalAndWait', waitsFor: 'the other participants to reach the Barrier' };
  try {
    if (!(yield* blockInTime(runtime, { ...wait, timeoutMs, token, until: () => phase.isClosing }))) return false;
  } finally {
    if (!phase.isClosing) phase.arrived--;
  }
  if (!phase.isOver) yield* runtime.block({ ...wait, until: () => phase.isOver });
  throwIfFailed(call, phase);
  return true;
}

function* addParticipants(call: Call, self: BarrierObject, count = 1): Routine<bigint> {
  const phase = yield* self.beginChange(call);
  self.participants += positive(call.vm, count, 'participantCount');
  return phase.number;
}

function* removeParticipants(call: Call, self: BarrierObject, count = 1): Routine<void> {
  const phase = yield* self.beginChange(call);
  if (positive(call.vm, count, 'participantCount') > self.participants - phase.arrived) {
    throw unsupported('removing more participants from a Barrier than have yet to arrive');
  }
  self.participants -= count;
  if (self.participants === 0 || phase.arrived < self.participants) return;
  yield* finishPhase(call, self);
  throwIfFailed(call, phase);
}

function construct({ vm }: Call, self: BarrierObject, count: number, action: DelegateValue | null = null): void {
  self.participants = nonNegative(vm, count, 'participantCount');
  self.action = action;
}

export const barrierTypes: readonly NativeType[] = [
  defineType(
    threadingNamespace,
    'public class Barrier : IDisposable',
    'Holds threads until all of them have arrived, phase after phase.',
    [
      member('public Barrier(int participantCount)', 'Makes one for so many threads.', construct),
      member(
        'public Barrier(int participantCount, Action<Barrier> postPhaseAction)',
        'The same, with an action to end each phase.',
        construct,
      ),
      observed('int ParticipantCount', 'How many take part.', (self: BarrierObject) => self.participants),
      observed(
        'int ParticipantsRemaining',
        'How many have yet to arrive.',
        (self: BarrierObject) => self.participants - self.phase.arrived,
      ),
      observed('long CurrentPhaseNumber', 'How many phases have ended.', (self: BarrierObject) => self.phase.number),
      ...waitOverloads('SignalAndWait', 'Arrives, and blocks until the others have.', instanceBody(signalAndWait)),
      member('public long AddParticipant()', 'Counts one more in.', addParticipants),
      member('public long AddParticipants(int participantCount)', 'Counts more in.', addParticipants),
      member('public void RemoveParticipant()', 'Counts one out.', removeParticipants),
      member('public void RemoveParticipants(int participantCount)', 'Counts some out.', removeParticipants),
      dispose,
    ],
    { allocate: (type) => new BarrierObject(type) },
  ),
  defineException(
    threadingNamespace,
    'public class BarrierPostPhaseException : Exception',
    'The action of a Barrier threw.',
    postPhaseFailed,
  ),
];
