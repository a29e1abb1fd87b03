import type { JSX } from 'preact';
import type { Step } from '../../stepping/steps';
import { strings } from '../strings';

const words = strings.stepper;

const paths = {
  previousEvent: 'M4 3.5v9M12 3.5L7.5 8l4.5 4.5',
  back: 'M10 3.5L5.5 8l4.5 4.5',
  forward: 'M6 3.5L10.5 8 6 12.5',
  nextEvent: 'M12 3.5v9M4 3.5L8.5 8 4 12.5',
  play: 'M5 3.2v9.6L12.8 8z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
} as const;

interface Props {
  /** The one on show, which lags behind `index` while that is fetched. */
  readonly step: Step;
  readonly index: number;
  readonly total: number;
  readonly isPlaying: boolean;
  onGo(index: number): void;
  onPlay(): void;
}

export function Controls({ step, index, total, isPlaying, onGo, onPlay }: Props): JSX.Element {
  const isCurrent = step.index === index;
  const position = words.stepOf(index + 1, total);
  const jump = (name: 'previousEvent' | 'back' | 'forward' | 'nextEvent', target: number): JSX.Element => {
    const isPossible = target >= 0 && target < total && target !== index;
    // Not `disabled`, which would drop the focus of someone who steps to the end.
    return (
      <button
        type="button"
        class="button"
        aria-label={words[name]}
        title={words[name]}
        aria-disabled={!isPossible}
        onClick={() => isPossible && onGo(target)}
      >
        <Sign name={name} />
      </button>
    );
  };

  return (
    <fieldset class="st-controls" aria-label={words.controls}>
      <div class="st-buttons">
        {jump('previousEvent', isCurrent ? step.previousEvent : index - 1)}
        {jump('back', index - 1)}
        <button type="button" class="button primary st-play" onClick={onPlay}>
          <Sign name={isPlaying ? 'pause' : 'play'} />
          {isPlaying ? words.pause : words.play}
        </button>
        {jump('forward', index + 1)}
        {jump('nextEvent', isCurrent ? step.nextEvent : index + 1)}
      </div>
      <input
        type="range"
        min={1}
        max={total}
        value={index + 1}
        aria-label={words.scrubber}
        aria-valuetext={position}
        onInput={({ currentTarget }) => onGo(currentTarget.valueAsNumber - 1)}
      />
      <p class="st-count">
        {position} · {strings.milliseconds(step.ms)}
      </p>
    </fieldset>
  );
}

function Sign({ name }: { readonly name: keyof typeof paths }): JSX.Element {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
