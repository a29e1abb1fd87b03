import type { JSX } from 'preact';
import { Icon } from '../../controls/Icon';
import { strings } from '../../strings';
import type { DrawnControl } from './playback';

interface Props {
  readonly controls: readonly DrawnControl[];
  readonly all: readonly DrawnControl[];
  /** Of what holds them. */
  readonly isEnabled: boolean;
  onClick: ((button: number) => void) | undefined;
}

const mostShown = 40;

export function Controls({ controls, ...rest }: Props): JSX.Element {
  const visible = controls.filter(({ isVisible }) => isVisible).sort((a, b) => a.order - b.order);
  return (
    <>
      {visible.slice(0, mostShown).map((control) => (
        <Control key={control.control} {...rest} control={control} isEnabled={rest.isEnabled && control.isEnabled} />
      ))}
      {visible.length > mostShown && (
        <p class="app-empty">{strings.views.window.moreControls(visible.length - mostShown)}</p>
      )}
    </>
  );
}

function Control({
  control,
  all,
  isEnabled,
  onClick,
}: Omit<Props, 'controls'> & { readonly control: DrawnControl }): JSX.Element | null {
  const { control: id, look, type, name, text, items, itemCount } = control;
  // A button that looks disabled still takes the click and keeps the focus. The run decides what comes of it.
  const pressing = { 'aria-disabled': !isEnabled || !onClick, 'data-enabled': isEnabled, onClick: () => onClick?.(id) };
  switch (look) {
    case 'button':
      return (
        <button type="button" class="app-button" {...pressing}>
          {text.trim() || name || type}
        </button>
      );
    case 'check-box':
      return (
        <button type="button" class="app-check" aria-pressed={control.isChecked} {...pressing}>
          <span>{control.isChecked && <Icon name="tick" />}</span>
          {text.trim() || name || type}
        </button>
      );
    case 'label':
      return <p class="app-label">{text}</p>;
    case 'text-box':
      return <p class="app-field">{text}</p>;
    case 'progress-bar':
      return (
        <div
          class="app-progress"
          role="progressbar"
          aria-label={name || type}
          aria-valuenow={control.isIndeterminate ? undefined : Math.round(control.fraction * 100)}
        >
          <span style={{ width: `${control.isIndeterminate ? 100 : control.fraction * 100}%` }} />
        </div>
      );
    case 'list':
      return (
        <ul class="app-field" aria-label={name || type}>
          {itemCount > items.length && (
            <li class="aside">{strings.views.window.earlierItems(itemCount - items.length)}</li>
          )}
          {items.map((item, index) => (
            <li key={index}>{item}</li>
          ))}
        </ul>
      );
    case 'panel': {
      // A panel is reached only through its one parent, so panels that hold each other are never reached.
      const held = all.filter(({ parent }) => parent === id);
      return <Controls controls={held} all={all} isEnabled={isEnabled} onClick={onClick} />;
    }
    case 'window':
    case 'message-box':
      return null;
  }
}
