import type { JSX } from 'preact';
import type { WindowModel } from '../../../engine/views';
import type { HostName } from '../../../runtime/hosts/host-name';
import { strings } from '../../strings';
import { Controls } from './Controls';
import { type DrawnControl, framesAt, type Snapshot } from './playback';

interface Props {
  readonly model: WindowModel;
  readonly snapshot: Snapshot;
  readonly ms: number;
  readonly host: HostName;
  /** Absent if the run cannot be changed. */
  onClick: ((button: number) => void) | undefined;
}

/** A shorter hold stops the spinner, but a veil for each would make the window flicker. */
const veiledFromMs = 100;
const degreesPerMs = 0.36;

/** The windows as they were last drawn. The first also holds the spinner, and every control that is in no window. */
export function Desktop({ model, snapshot, ms, host, onClick }: Props): JSX.Element {
  const words = strings.views.window;
  const { controls, hold, drawnMs, waitingClicks, hasEnded } = snapshot;
  const isTopLevel = ({ look }: DrawnControl): boolean => look === 'window' || look === 'message-box';
  const open = controls.filter((control) => isTopLevel(control) && control.isVisible);
  const main = open.find(({ look }) => look === 'window');
  const loose = controls.filter((control) => !isTopLevel(control) && control.parent === 0);
  const inside = (parent: DrawnControl | undefined): DrawnControl[] =>
    controls.filter((control) => !isTopLevel(control) && control.parent === parent?.control);
  const inMain = [...inside(main), ...loose];
  const isFrozen = hold !== undefined && hold.toMs - hold.fromMs >= veiledFromMs;
  const state = hasEnded ? 'ended' : isFrozen ? 'frozen' : 'responding';

  return (
    <div class="desktop" data-state={state}>
      <div class="app-window">
        <p class="app-title">
          <span>{main?.text || words.untitled(strings.hosts[host])}</span>
          <svg
            class="spinner"
            viewBox="0 0 24 24"
            aria-hidden="true"
            style={{ '--turn': `${(drawnMs * degreesPerMs) % 360}deg` }}
          >
            <circle cx="12" cy="12" r="9" />
            <path d="M12 3a9 9 0 0 1 9 9" />
          </svg>
        </p>
        <div class="app-body">
          <Controls controls={inMain} all={controls} isEnabled={main?.isEnabled ?? true} onClick={onClick} />
          {inMain.length === 0 && (
            <p class="app-empty">
              {model.controls.length === 0 ? words.noControls : controls.length === 0 ? words.notDrawn : words.noWindow}
            </p>
          )}
        </div>
        {host === 'unity' && <FrameStrip model={model} ms={hasEnded ? model.endMs : ms} />}
        <div class="app-state">
          <strong aria-live="polite">
            {hasEnded ? strings.outcomes[model.outcome] : words.states[isFrozen ? 'frozen' : 'responding']}
          </strong>
          {waitingClicks > 0 && <span>{words.waitingClicks(waitingClicks)}</span>}
          <p>{hasEnded ? words.isGone : isFrozen ? words.cause(hold.call, hold.at?.line) : words.isFree}</p>
        </div>
      </div>
      {open
        .filter((other) => other !== main)
        .map((other) => (
          <div key={other.control} class="app-window app-dialog">
            <p class="app-title">
              <span>{other.look === 'window' ? other.text || other.type : other.name || words.message}</span>
            </p>
            <div class="app-body">
              {other.look === 'message-box' && <p class="app-label">{other.text}</p>}
              <Controls controls={inside(other)} all={controls} isEnabled={other.isEnabled} onClick={onClick} />
            </div>
          </div>
        ))}
    </div>
  );
}

function FrameStrip({ model, ms }: Pick<Props, 'model' | 'ms'>): JSX.Element {
  const { count, dropped, recent } = framesAt(model, ms);
  return (
    <div class="frames">
      <div class="frame-strip" aria-hidden="true">
        {recent.map((isDrawn, index) => (
          <span key={index} data-drawn={isDrawn} />
        ))}
      </div>
      <p>{strings.views.window.frames(count, dropped)}</p>
    </div>
  );
}
