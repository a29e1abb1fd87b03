import { Halt, type Routine } from '../../vm/routine';
import type { Runtime } from '../runtime';
import type { HostQueue, Work } from './host-context';
import { type Message, priorities } from './message-queue';
import { framesPerSecond, type ScriptedClick } from './script';
import { UiHost } from './ui-host';

const frameMs = 1000 / framesPerSecond;
/** Unity's `Time.maximumDeltaTime`: after a long frame, game time falls behind the clock. */
const longestDeltaMs = 1000 / 3;

/** The scripts of a game, which the library drives. */
export interface Scene {
  /** `Start`, `Update` and coroutines. */
  readonly update: Work;
  readonly lateUpdate: Work;
}

/** Frames begin on a grid, and this is the last line of it that a time has reached. */
function slotAt(ms: number): number {
  return Math.floor((ms * framesPerSecond) / 1000);
}

/** A main thread that takes its messages once a frame, and logs their exceptions instead of crashing. */
export class GameHost extends UiHost {
  scene: Scene | undefined;
  /** Scripts want every frame; some of them also have work that the game must not end before. */
  needs: 'nothing' | 'frames' | 'time' = 'nothing';
  /** The entry runs in the first. */
  frame = 1;
  gameMs = 0;
  deltaMs = frameMs;
  private frameSlot = 0;
  /** When the main thread last became free. */
  private freeSinceMs = 0;

  constructor(runtime: Runtime, clicks: readonly ScriptedClick[]) {
    super(runtime, { contextType: 'UnityEngine.UnitySynchronizationContext', isDispatcher: false }, clicks);
  }

  protected override get wantsTurn(): boolean {
    return super.wantsTurn || this.needs !== 'nothing';
  }

  protected override get hasWorkLeft(): boolean {
    return super.hasWorkLeft || this.needs === 'time';
  }

  protected override *takeTurn(): Routine<void> {
    const { runtime, messages } = this;
    const slot = slotAt(runtime.nowMs) + 1;
    const timeoutMs = Math.ceil((slot * 1000) / framesPerSecond) - runtime.nowMs;
    const wait = { call: 'the host', waitsFor: 'the next frame', isHost: true, timeoutMs };
    yield* runtime.waits.until({ ...wait, keys: () => [], isOver: () => false });
    this.beginFrame(slot);
    if (this.scene && this.needs !== 'nothing') yield* this.runScripts('Update', this.scene.update);
    // What is posted from here on waits for the next frame (hosts/unity-frame-order).
    yield* runtime.step(messages, 'read');
    for (let left = messages.length; left > 0; left--) yield* this.logging(this.takeMessage());
    if (this.scene && this.needs !== 'nothing') yield* this.runScripts('LateUpdate', this.scene.lateUpdate);
  }

  protected override *handle(message: Message): Routine<void> {
    try {
      yield* super.handle(message);
    } finally {
      this.freeSinceMs = this.runtime.nowMs;
    }
  }

  protected override nested(call: string): Routine<void> {
    throw new Halt('unsupported', `${call} under the unity host, which has no message loop to nest`);
  }

  /** On the main thread `Send` is a plain call, which overtakes what was posted. */
  protected override plainQueue(): HostQueue {
    const queue = super.plainQueue();
    return { ...queue, send: (call, run) => (this.isCurrent ? run() : queue.send(call, run)) };
  }

  /** The frames since the last one either had nothing to run, or were dropped because the main thread was held. */
  private beginFrame(slot: number): void {
    const nextSlot = slotAt(this.freeSinceMs) + 1;
    const emptyFrames = slot - nextSlot;
    const longFrameMs = (nextSlot - this.frameSlot) * frameMs;
    const sinceLastMs = emptyFrames > 0 ? frameMs : longFrameMs;
    this.frame += emptyFrames + 1;
    this.gameMs += Math.min(longFrameMs, longestDeltaMs) + emptyFrames * frameMs;
    this.deltaMs = Math.min(sinceLastMs, longestDeltaMs);
    this.frameSlot = slot;
    this.freeSinceMs = this.runtime.nowMs;
    this.runtime.record({ kind: 'frame', frame: this.frame, sinceLastMs: Math.round(sinceLastMs) });
  }

  private runScripts(label: string, run: Work): Routine<void> {
    return this.logging(this.handle({ label, run, priority: priorities.Normal }));
  }

  private *logging(work: Routine<unknown>): Routine<void> {
    const ended = yield* this.runtime.vm.attempt(work);
    if (!ended.ok) yield* this.runtime.process.report(ended.exception, false, false);
  }
}
