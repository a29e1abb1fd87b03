/** The window at one moment of virtual time. */
import type { ControlHistory, Drawing, Hold, WindowModel } from '../../../engine/views';
import { framesPerSecond } from '../../../runtime/hosts/script';

export interface DrawnControl extends Drawing, Pick<ControlHistory, 'control' | 'look' | 'type'> {}

export interface Snapshot {
  readonly controls: readonly DrawnControl[];
  readonly hold: Hold | undefined;
  /** When the screen was last drawn, which is where an animation stands. */
  readonly drawnMs: number;
  readonly waitingClicks: number;
  /** The process is gone. A program that merely has nothing left to do still has a window that answers. */
  readonly hasEnded: boolean;
}

/** Playback goes on for this long after the run, to show the window recover, or not. */
const tailMs = 1000;

export function lengthOf({ endMs }: WindowModel): number {
  return endMs + tailMs;
}

/** The index of the last item whose time has come; -1 if none has. */
export function lastBy<Item>(items: readonly Item[], timeOf: (item: Item) => number, ms: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timeOf(items[middle]) <= ms) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

function holdAt(holds: readonly Hold[], ms: number): Hold | undefined {
  const hold: Hold | undefined = holds[lastBy(holds, ({ fromMs }) => fromMs, ms)];
  return hold && ms < hold.toMs ? hold : undefined;
}

export function snapshotAt({ controls, holds, clicks, outcome, endMs }: WindowModel, ms: number): Snapshot {
  const hold = holdAt(holds, ms);
  const hasEnded = ms >= endMs && outcome !== 'completed' && outcome !== 'deadlock';
  return {
    controls: controls.flatMap(({ drawings, ...control }) => {
      const drawing: Drawing | undefined = drawings[lastBy(drawings, (drawn) => drawn.ms, ms)];
      return drawing ? { ...control, ...drawing } : [];
    }),
    hold,
    drawnMs: hasEnded ? endMs : (hold?.fromMs ?? ms),
    waitingClicks: clicks.filter(({ ms: madeMs, taken }) => madeMs <= ms && (!taken || taken.ms > ms)).length,
    hasEnded,
  };
}

/** A control's caption or name at that time, or else its class. */
export function nameAt({ controls }: WindowModel, control: number | string, ms: number): string {
  const history = controls.find((candidate) => candidate.control === control);
  if (!history) return String(control);
  const { drawings, look, type } = history;
  const drawing: Drawing | undefined =
    drawings[
      Math.max(
        0,
        lastBy(drawings, (drawn) => drawn.ms, ms - 1),
      )
    ];
  const caption = (look === 'button' || look === 'check-box') && drawing?.text ? `“${drawing.text}”` : '';
  return caption || drawing?.name || type;
}

export interface Frames {
  /** As `Time.frameCount` gives it. */
  readonly count: number;
  readonly dropped: number;
  /** Whether each frame of the last second was drawn, oldest first. */
  readonly recent: readonly boolean[];
}

/** Frames are due on a fixed grid, and one that falls due while the main thread is held is dropped. */
export function framesAt({ holds }: WindowModel, ms: number): Frames {
  const slotAt = (time: number): number => Math.floor((time * framesPerSecond) / 1000);
  const now = slotAt(ms);
  const oldest = Math.max(0, now - framesPerSecond + 1);
  const recent = Array.from({ length: now - oldest + 1 }, () => true);
  let dropped = 0;
  for (const { fromMs, toMs } of holds) {
    if (fromMs > ms) break;
    const [first, last] = [slotAt(fromMs) + 1, slotAt(Math.min(toMs, ms))];
    dropped += last - first + 1;
    if (last >= oldest) recent.fill(false, Math.max(0, first - oldest), last - oldest + 1);
  }
  return { count: now + 1 - dropped, dropped, recent };
}
