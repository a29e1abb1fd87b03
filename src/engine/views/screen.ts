/** What a run's controls looked like over time. The screen shows a change only once the UI thread is free to draw. */
import type { SourceLine } from '../../compiler/source';
import { type ControlKind, type ControlState, newControl } from '../../runtime/hosts/host-events';
import { type EventOf, eventsOf, type TraceEvent } from '../../runtime/trace';

export interface Drawing extends ControlState {
  readonly ms: number;
  /** The last few of a list's items. */
  readonly items: readonly string[];
  readonly itemCount: number;
  /** Controls with one parent are drawn in this order, which is that of their adding. */
  readonly order: number;
}

export interface ControlHistory {
  readonly control: number;
  readonly look: ControlKind;
  readonly type: string;
  /** In order of time, one for each millisecond at most. Empty if it was never drawn. */
  readonly drawings: readonly Drawing[];
}

/** The properties whose changes are worth telling. */
export type Aspect = 'text' | 'isEnabled' | 'isVisible' | 'isChecked' | 'fraction' | 'itemCount';

export interface ScreenChange {
  /** When the code made it. */
  readonly setMs: number;
  /** Absent if the screen never showed it: the UI thread was held until it was overwritten, or for good. */
  readonly drawnMs: number | undefined;
  readonly control: number;
  readonly aspect: Aspect;
  readonly value: Drawing[Aspect];
  readonly at: SourceLine | undefined;
}

export interface Screen {
  readonly controls: readonly ControlHistory[];
  /** Setting up a control before it is first drawn is not a change, but opening a dialog is. */
  readonly changes: readonly ScreenChange[];
  /** When the UI thread took the message that it never finished. */
  readonly heldSinceMs: number | undefined;
}

const aspects: readonly Aspect[] = ['text', 'isEnabled', 'isVisible', 'isChecked', 'fraction', 'itemCount'];
const itemsShown = 6;
const longestText = 300;

class Control {
  readonly drawings: Drawing[] = [];
  readonly items: string[] = [];
  readonly undrawn = new Map<Aspect, ScreenChange>();
  state = newControl;
  wasShown = false;
  order = 0;

  constructor(readonly created: EventOf<'control-created'>) {}
}

class Painter {
  readonly controls = new Map<number, Control>();
  readonly changes: ScreenChange[] = [];
  readonly dirty = new Set<Control>();
  private adoptions = 0;

  create(event: EventOf<'control-created'>): void {
    const control = new Control(event);
    this.controls.set(event.control, control);
    this.dirty.add(control);
  }

  change(event: EventOf<'control-changed' | 'items-changed'>): void {
    const control = this.controls.get(event.control);
    if (!control) return;
    this.dirty.add(control);
    if (event.kind === 'items-changed') control.items.splice(event.index, event.removed, ...event.added);
    else control.state = { ...control.state, ...event.change };
    if (event.kind === 'control-changed' && event.change.parent) control.order = ++this.adoptions;
    control.wasShown ||= event.kind === 'control-changed' && event.change.isVisible === true;
    const values: Partial<Drawing> =
      event.kind === 'items-changed' ? { itemCount: control.items.length } : event.change;
    for (const aspect of aspects) {
      const value = values[aspect];
      if (value === undefined) continue;
      const earlier = control.undrawn.get(aspect);
      if (earlier && earlier.setMs < event.ms) this.tell(control, earlier);
      const { ms: setMs, at } = event;
      control.undrawn.set(aspect, { setMs, drawnMs: undefined, control: event.control, aspect, value: cut(value), at });
    }
  }

  /** Windows Forms can draw one control, and what it holds, in the middle of a message. */
  refresh({ control: refreshed, ms }: EventOf<'control-drawn'>): void {
    const isInside = (control: Control): boolean => {
      const chain = new Set([control.created.control]);
      for (const id of chain) chain.add(this.controls.get(id)?.state.parent ?? id);
      return chain.has(refreshed);
    };
    this.draw(ms, [...this.dirty].filter(isInside));
  }

  draw(ms: number, controls: Iterable<Control> = this.dirty): void {
    for (const control of controls) {
      this.dirty.delete(control);
      const { drawings, items, state, undrawn, order, created } = control;
      if (drawings.length > 0) for (const change of undrawn.values()) this.tell(control, { ...change, drawnMs: ms });
      else if (ms > 0 && (created.look === 'window' || created.look === 'message-box')) {
        const opening = undrawn.get('isVisible');
        if (opening?.value) this.changes.push({ ...opening, drawnMs: ms });
      }
      undrawn.clear();
      if (drawings.at(-1)?.ms === ms) drawings.pop();
      const shown = items.slice(-itemsShown).map(cut);
      drawings.push({ ...state, text: cut(state.text), ms, items: shown, itemCount: items.length, order });
    }
  }

  abandon(): void {
    for (const control of this.dirty) {
      if (control.drawings.length > 0) for (const change of control.undrawn.values()) this.tell(control, change);
    }
  }

  private tell({ drawings }: Control, change: ScreenChange): void {
    if (change.value !== drawings.at(-1)?.[change.aspect]) this.changes.push(change);
  }
}

/** The end of a text is what an appended log has just gained. */
function cut<Value>(value: Value): Value | string {
  return typeof value === 'string' && value.length > longestText ? `…${value.slice(-longestText)}` : value;
}

/**
 * The simulated user closes the last window once nothing more happens. The learner is that user here, and one more
 * click would keep the window open, so it stays on the screen. This gives the index of that message, if there is one.
 */
function farewellOf(trace: readonly TraceEvent[]): number | undefined {
  const windows = eventsOf(trace, 'control-created').filter(({ look }) => look === 'window');
  const ids = new Set(windows.map(({ control }) => control));
  const last = trace.findLastIndex(
    (event) => event.kind === 'control-changed' && ids.has(event.control) && event.change.isVisible !== undefined,
  );
  const event: TraceEvent | undefined = trace[last];
  if (event?.kind !== 'control-changed' || event.change.isVisible || event.control !== windows[0].control)
    return undefined;
  const start = trace.findLastIndex(
    ({ kind, thread }, index) => index < last && kind === 'work-started' && thread === event.thread,
  );
  const message: TraceEvent | undefined = trace[start];
  return message?.kind === 'work-started' && message.label === 'closing the window' ? start : undefined;
}

export function screenOf(trace: readonly TraceEvent[], uiThread: number | undefined): Screen {
  const painter = new Painter();
  let heldSinceMs: number | undefined;
  const farewell = farewellOf(trace) ?? trace.length;
  for (const [index, event] of trace.entries()) {
    if (index > farewell && event.kind === 'control-changed' && event.change.isVisible === false) continue;
    if (event.kind === 'control-created') painter.create(event);
    else if (event.kind === 'control-changed' || event.kind === 'items-changed') painter.change(event);
    else if (event.kind === 'control-drawn') painter.refresh(event);
    else if (event.thread === uiThread && event.kind === 'work-started') heldSinceMs = event.ms;
    else if (event.thread === uiThread && event.kind === 'work-ended') heldSinceMs = undefined;
    if (heldSinceMs === undefined) painter.draw(event.ms);
  }
  painter.abandon();
  // The host lets a short program use a window that it never shows, so that one is drawn.
  const windows = [...painter.controls.values()].filter(({ created }) => created.look === 'window');
  const implied = windows.some(({ wasShown }) => wasShown) ? undefined : windows[0];
  implied?.drawings.forEach((drawing, index, all) => {
    all[index] = { ...drawing, isVisible: true };
  });
  const controls = [...painter.controls.values()].map(({ created: { control, look, type }, drawings }) => ({
    control,
    look,
    type,
    drawings,
  }));
  return { controls, changes: painter.changes, heldSinceMs };
}
