import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { strings } from '../strings';
import './fields.css';

interface Props {
  readonly label: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  /** Called only with a whole number in the range. */
  onChange(value: number): void;
}

/** What is typed stays as typed. If it will not do, the field says why, and which value still holds. */
export function NumberField({ label, value, least, most, onChange }: Props): JSX.Element {
  const [typed, setTyped] = useState<{ readonly text: string; readonly value: number }>();
  const faultId = useId();
  const text = typed?.value === value ? typed.text : String(value);
  const fits = (entry: string): boolean => /^\d+$/.test(entry) && Number(entry) >= least && Number(entry) <= most;

  function take(entry: string): void {
    setTyped({ text: entry, value: fits(entry) ? Number(entry) : value });
    if (fits(entry)) onChange(Number(entry));
  }

  return (
    <>
      <label class="field">
        {label}
        <input
          type="number"
          required
          min={least}
          max={most}
          value={text}
          aria-invalid={!fits(text)}
          aria-describedby={fits(text) ? undefined : faultId}
          onInput={(event) => take(event.currentTarget.value)}
        />
      </label>
      {!fits(text) && (
        <p id={faultId} class="field-fault" role="alert">
          {strings.views.outOfRange(label, least, most, value)}
        </p>
      )}
    </>
  );
}
