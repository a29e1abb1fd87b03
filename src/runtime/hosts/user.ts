import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import type { Timer } from '../clock';
import type { Runtime } from '../runtime';
import type { ClickResult } from './host-events';
import { type Message, priorities } from './message-queue';
import type { ScriptedClick } from './script';
import type { UiHost } from './ui-host';

/** How long the user watches a window in which something keeps going on, such as a timer, before closing it. */
const patienceMs = 30_000;

/** The person in front of the windows, who makes the scripted clicks and leaves when nothing more happens. */
export class User {
  private clicks = 0;
  private untakenClicks = 0;
  private lastClickMs = 0;
  private openWindows = 0;
  private farewell: Timer | undefined;
  private hasLeft = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly ui: UiHost,
    private readonly script: readonly ScriptedClick[],
  ) {}

  /** Whether the application must stay open for them. */
  get isPresent(): boolean {
    return this.untakenClicks > 0 || (!this.hasLeft && (this.openWindows > 0 || this.script.length > 0));
  }

  arrive(): void {
    for (const { button, atMs } of this.script) {
      if (atMs === 0) this.ui.messages.add(this.press(button));
      else this.pressAfter(button, atMs);
    }
  }

  /** A click that the program asks for. */
  *click(button: ScriptedClick['button'], afterMs: number): Routine<void> {
    if (afterMs === 0) {
      yield* this.ui.messages.post(this.press(button));
      return;
    }
    yield* this.runtime.step(this.ui.messages, 'write');
    this.pressAfter(button, afterMs);
  }

  /** `control` is 0 if the button is missing. */
  noteTaken(click: number, control: number, result: ClickResult): void {
    this.untakenClicks--;
    this.runtime.record({ kind: 'click-taken', click, control: control || undefined, result });
  }

  countWindow(isOpen: boolean): void {
    this.openWindows += isOpen ? 1 : -1;
  }

  /** The program itself is over, so only the user keeps it open. */
  leaveWhenIdle(): void {
    if (!this.isPresent) return;
    this.farewell ??= this.whenIdle(() => {
      this.hasLeft = true;
      this.runtime.wake(this.ui.messages);
    });
  }

  /** The user is patient with an `async void` call, such as a click's handler, that begins from now on. */
  whenIdle(ring: () => void): Timer {
    const { entry, idle } = this.ui;
    const [sinceMs, operations] = [this.runtime.nowMs, entry.operations];
    const deadlineMs = (): number =>
      entry.operations > operations ? Number.POSITIVE_INFINITY : Math.max(sinceMs, this.lastClickMs) + patienceMs;
    return idle.add({ isUser: true, deadlineMs, ring });
  }

  private pressAfter(button: ScriptedClick['button'], afterMs: number): void {
    this.untakenClicks++;
    this.lastClickMs = Math.max(this.lastClickMs, this.runtime.nowMs + afterMs);
    this.runtime.clock.setAlarm(afterMs, () => {
      this.untakenClicks--;
      this.ui.messages.add(this.press(button));
    });
  }

  private press(button: ScriptedClick['button']): Message {
    const { runtime } = this;
    const { vm } = runtime;
    const click = ++this.clicks;
    this.untakenClicks++;
    runtime.recordOutside({ kind: 'click-made', click, button });
    const deliver = vm.findMethod(vm.core.named('AwaitLab.Widget'), 'Deliver', 3);
    const target: Value[] = typeof button === 'number' ? [button, null] : [0, button];
    return {
      label: 'a click',
      priority: priorities.Input,
      isInput: true,
      run: () => vm.call(deliver, click, ...target),
    };
  }
}
