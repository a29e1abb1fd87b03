import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { RunOptions } from '../../engine/results';
import { hostNames } from '../../runtime/hosts/host-name';
import { maxCores } from '../../runtime/hosts/script';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { strings } from '../strings';
import { NumberField } from '../views/NumberField';
import type { Settings } from './program';

interface Props {
  readonly settings: Settings;
  onChange(options: RunOptions): void;
}

export function SettingsForm({ settings, onChange }: Props): JSX.Element {
  const words = strings.playground;
  const { host, cores, stdin, clicks, requests } = settings;
  const [hasInput, setHasInput] = useState(stdin !== undefined);
  const hostField = useRef<HTMLSelectElement>(null);

  /** The views add clicks and load. Here they are listed, and can be taken away. */
  function chip(label: string, without: RunOptions): JSX.Element {
    const remove = (): void => {
      hostField.current?.focus();
      onChange(without);
    };
    return (
      <button type="button" class="chip" aria-label={words.remove(label)} onClick={remove}>
        {label} <Icon name="cross" />
      </button>
    );
  }

  return (
    <div class="settings">
      <label class="field">
        {words.host}
        <select
          ref={hostField}
          value={host}
          onChange={(event) => onChange({ host: hostNames[event.currentTarget.selectedIndex] })}
        >
          {hostNames.map((name) => (
            <option key={name} value={name}>
              {strings.hosts[name]}
            </option>
          ))}
        </select>
      </label>
      <NumberField
        label={words.cores}
        value={cores}
        least={1}
        most={maxCores}
        onChange={(count) => onChange({ cores: count })}
      />
      <Button look="quiet" aria-expanded={hasInput} onClick={() => setHasInput(!hasInput)}>
        {words.input}
      </Button>
      {clicks && chip(words.clicks(clicks.length), { clicks: undefined })}
      {requests && chip(words.requests(requests.count, requests.apartMs), { requests: undefined })}
      {hasInput && (
        <label class="field stdin">
          {words.inputLabel}
          <textarea
            rows={2}
            value={stdin ?? ''}
            spellcheck={false}
            onInput={(event) => onChange({ stdin: event.currentTarget.value })}
          />
        </label>
      )}
    </div>
  );
}
