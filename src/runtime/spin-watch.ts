import type { Method } from '../compiler/symbols/method';
import { type CallStack, CodeFrame, type Frame } from '../vm/frames';
import type { Fiber } from '../vm/machine';
import { rootOf, SlotRef } from '../vm/references';
import { Ref, StructValue, type Value } from '../vm/values';
import { TokenValue } from './cancellation';

/** A loop with more scheduling points than this in one turn is not recognized. */
const mostPlaces = 16;
/** Nor is one this deep in calls, because each turn would copy the whole stack. */
const mostFrames = 300;

/** Their members change nothing without telling the scheduler. */
const waitingTypes = /^System\.(Threading\.|Collections\.Concurrent\.|Diagnostics\.Stopwatch$|DateTime|TimeSpan$)/;

/** Whether calling the member's TypeScript body could change something that neither stack nor scheduler shows. */
export function mayHideChange({ definition }: Method): boolean {
  return !definition.name.startsWith('get_') && !waitingTypes.test(definition.owner.fullName);
}

export function innermostCode(fiber: Fiber | undefined): CodeFrame | undefined {
  let frame = (fiber as CallStack | undefined)?.top;
  while (frame && !(frame instanceof CodeFrame)) frame = frame.caller;
  return frame;
}

/** `after` is a switch that follows an instruction, which must not be taken for the point before the next one. */
export type PointKind = 'before' | 'after';

interface FrameState {
  readonly frame: Frame;
  readonly pc: number;
  readonly registers: readonly Value[];
}

interface Place {
  readonly instruction: object;
  readonly kind: PointKind;
  /** The fewest locks that the thread has held since it was last here. */
  fewestLocks: number;
  /** Innermost first. Taken from the second visit on, so that code which does not loop pays little. */
  stack: FrameState[] | undefined;
}

/**
 * Tells when a thread has gone round a loop and is exactly where it was, having changed nothing. Such a turn can be cut
 * out of any run, so a search need not try runs that differ only in how many of them there are.
 */
export class SpinWatch {
  /** It was found spinning, and has not left the loop since. */
  isSpinning = false;
  private readonly places: Place[] = [];

  get isWatching(): boolean {
    return this.places.length > 0;
  }

  /** The thread has changed something, or waited. */
  reset(): void {
    this.isSpinning = false;
    if (this.places.length > 0) this.places.length = 0;
  }

  /** Call at each scheduling point. It never says yes inside a lock that the loop takes, where others would starve. */
  hasComeRound(fiber: Fiber, kind: PointKind, heldLocks: number): boolean {
    const { top } = fiber as CallStack;
    const frame = innermostCode(fiber);
    if (!frame || frame.depth > mostFrames) return false;
    const instruction = frame.procedure.code.instructions[frame.pc];
    let place: Place | undefined;
    for (const other of this.places) {
      other.fewestLocks = Math.min(other.fewestLocks, heldLocks);
      if (other.instruction === instruction && other.kind === kind) place = other;
    }
    if (!place) {
      this.isSpinning = false;
      if (this.places.length === mostPlaces) this.places.shift();
      this.places.push({ instruction, kind, fewestLocks: heldLocks, stack: undefined });
      return false;
    }
    const isRound = place.stack !== undefined && place.fewestLocks === heldLocks && isSameStack(place.stack, top);
    // The next turn must run as far as here, and not stop at another place of the same loop.
    if (isRound) for (const other of this.places) other.stack = undefined;
    place.stack = stateOf(top);
    place.fewestLocks = heldLocks;
    return isRound;
  }
}

function stateOf(top: Frame | undefined): FrameState[] {
  const stack: FrameState[] = [];
  for (let frame = top; frame; frame = frame.caller) {
    const code = frame instanceof CodeFrame ? frame : undefined;
    stack.push({ frame, pc: code?.pc ?? 0, registers: code?.registers.slice() ?? [] });
  }
  return stack;
}

/** Frames that were called anew must be alike, down to the one that loops. A routine cannot be that: its state is hidden. */
function isSameStack(stack: readonly FrameState[], top: Frame | undefined): boolean {
  let frame = top;
  let hasLooped = false;
  for (const known of stack) {
    if (frame instanceof CodeFrame) {
      const { registers, pc, procedure } = frame;
      if (!(known.frame instanceof CodeFrame) || known.frame.procedure !== procedure || known.pc !== pc) return false;
      if (!known.registers.every((value, index) => isSameValue(value, registers[index]))) return false;
      hasLooped ||= frame === known.frame;
    } else if (!frame || known.frame instanceof CodeFrame || (frame === known.frame && !hasLooped)) return false;
    frame = frame.caller;
  }
  return hasLooped;
}

function isSameValue(a: Value, b: Value): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Ref && b instanceof Ref) return isSameVariable(rootOf(a), rootOf(b));
  if (a instanceof TokenValue && b instanceof TokenValue) return a.source === b.source;
  if (!(a instanceof StructValue && b instanceof StructValue) || a.type !== b.type) return false;
  // Its count only decides how it waits.
  if (a.type.definition.fullName === 'System.Threading.SpinWait') return true;
  return a.fields.every((field, index) => isSameValue(field, b.fields[index]));
}

function isSameVariable(a: Ref, b: Ref): boolean {
  return a === b || (a instanceof SlotRef && b instanceof SlotRef && a.owner === b.owner && a.slot === b.slot);
}
