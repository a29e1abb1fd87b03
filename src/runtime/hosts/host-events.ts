/** The part of the trace that the hosts and their stand-ins write. Controls, clicks and requests count from 1. */
import type { SourceLine } from '../../compiler/source';

/** How a control looks, whichever framework it comes from. */
export type ControlKind =
  'window' | 'message-box' | 'panel' | 'button' | 'check-box' | 'label' | 'text-box' | 'progress-bar' | 'list';

export interface ControlState {
  readonly name: string;
  /** A window's title, a button's caption, or the text of a label, a text box or a message box. */
  readonly text: string;
  readonly isEnabled: boolean;
  /** A window is hidden until it is shown, and again once it has closed. */
  readonly isVisible: boolean;
  readonly isChecked: boolean;
  /** How full a progress bar is, from 0 to 1. */
  readonly fraction: number;
  readonly isIndeterminate: boolean;
  /** The window or panel that holds it; 0 if the program put it in none. */
  readonly parent: number;
}

/** Every control begins like this. `control-changed` events give the differences. */
export const newControl: ControlState = {
  name: '',
  text: '',
  isEnabled: true,
  isVisible: true,
  isChecked: false,
  fraction: 0,
  isIndeterminate: false,
  parent: 0,
};

/** `blocked` means that a modal dialog was in the way, and `missing` that there was no such button. */
export type ClickResult = 'handled' | 'disabled' | 'hidden' | 'blocked' | 'missing';

export type HostHappening =
  | { readonly kind: 'cross-thread-access'; readonly member: string; readonly at: SourceLine | undefined }
  | {
      readonly kind: 'control-created';
      readonly control: number;
      readonly look: ControlKind;
      /** Its class, such as `Button` or `MainWindow`. */
      readonly type: string;
      readonly at: SourceLine | undefined;
    }
  /** The screen shows a change only once the UI thread is back in a message loop, at its next `work-ended`. */
  | {
      readonly kind: 'control-changed';
      readonly control: number;
      readonly change: Partial<ControlState>;
      readonly at: SourceLine | undefined;
    }
  /** Windows Forms' `Refresh` or `Update` draws the control and what it holds now, inside the current message. */
  | { readonly kind: 'control-drawn'; readonly control: number }
  /** A list's items change as by `Array.prototype.splice`. */
  | {
      readonly kind: 'items-changed';
      readonly control: number;
      readonly index: number;
      readonly removed: number;
      readonly added: readonly string[];
      readonly at: SourceLine | undefined;
    }
  /** The user presses a button. The click then waits for the UI thread, behind every posted message. */
  | { readonly kind: 'click-made'; readonly click: number; readonly button: number | string }
  /** The UI thread takes the click. `control` is absent if the button is missing. */
  | {
      readonly kind: 'click-taken';
      readonly click: number;
      readonly control: number | undefined;
      readonly result: ClickResult;
    }
  /**
   * A message starts a message loop of its own. `work-started` and `work-ended` never nest: the outer message gets a
   * `work-ended` here, and a new `work-started` when the loop is left.
   */
  | { readonly kind: 'loop-entered'; readonly call: string; readonly at: SourceLine | undefined }
  | { readonly kind: 'loop-left' }
  /** A request reaches the server, and waits for a pool thread. */
  | { readonly kind: 'request-arrived'; readonly request: number }
  /** This event's thread calls the handler. */
  | { readonly kind: 'request-started'; readonly request: number }
  /** `error` is the type and message of the exception that made the request fail. */
  | { readonly kind: 'request-ended'; readonly request: number; readonly error: string | undefined }
  /** A game's frame begins. Frames in which no code runs are counted but not recorded. */
  | { readonly kind: 'frame'; readonly frame: number; readonly sinceLastMs: number };
