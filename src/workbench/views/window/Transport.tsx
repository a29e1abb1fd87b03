import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { WindowModel } from '../../../engine/views';
import { Button } from '../../controls/Button';
import { strings } from '../../strings';
import '../fields.css';
import { lengthOf } from './playback';
import { type Playhead, speeds } from './use-playhead';

interface Props {
  readonly model: WindowModel;
  readonly playhead: Playhead;
  readonly isHeld: boolean;
}

/** Holds that are closer than this part of the track are drawn as one. */
const finestShare = 1 / 500;

export function Transport({ model, playhead, isHeld }: Props): JSX.Element {
  const words = strings.views.window;
  const { ms, isPlaying, speed } = playhead;
  const lengthMs = lengthOf(model);
  const marks = useMemo(() => <Marks model={model} />, [model]);

  function goTo(target: number): void {
    playhead.pause();
    playhead.seek(Math.max(0, Math.min(lengthMs, target)));
  }

  /** The slider's own step is a millisecond, which is too fine for a key. */
  function step(event: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    goTo(ms + direction * (event.shiftKey ? 1 : 10 ** Math.floor(Math.log10(lengthMs / 10))));
  }

  return (
    <div class="transport">
      <Button onClick={isPlaying ? playhead.pause : playhead.play}>
        <svg class="icon icon-play" viewBox="0 0 16 16" aria-hidden="true">
          <path d={isPlaying ? 'M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z' : 'M5 3.2v9.6L12.8 8z'} />
        </svg>
        {isPlaying ? words.pause : words.play}
      </Button>
      <Button
        look="quiet"
        icon="loop"
        aria-label={words.rewind}
        title={words.rewind}
        onClick={() => playhead.seek(0)}
      />
      <div class="track">
        {marks}
        <input
          type="range"
          aria-label={words.time}
          aria-valuetext={`${strings.milliseconds(ms)}, ${words.states[isHeld ? 'frozen' : 'responding']}`}
          min={0}
          max={lengthMs}
          value={ms}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
          onKeyDown={step}
        />
      </div>
      <span class="transport-time" aria-hidden="true">
        {strings.milliseconds(ms)}
      </span>
      <label class="field">
        <span class="sr-only">{words.speed}</span>
        <select value={speed} onChange={(event) => playhead.setSpeed(Number(event.currentTarget.value))}>
          {speeds.map((choice) => (
            <option key={choice} value={choice}>
              {choice}×
            </option>
          ))}
        </select>
      </label>
    </div>
  );
}

function Marks({ model }: Pick<Props, 'model'>): JSX.Element {
  const lengthMs = lengthOf(model);
  const spans: { readonly from: number; to: number }[] = [];
  for (const { fromMs, toMs } of model.holds) {
    const [from, to, last] = [fromMs / lengthMs, Math.min(1, toMs / lengthMs), spans.at(-1)];
    if (last && from - last.to < finestShare) last.to = to;
    else spans.push({ from, to });
  }
  return (
    <div class="track-marks">
      {spans.map(({ from, to }) => (
        <span key={from} class="track-hold" style={{ left: `${from * 100}%`, width: `${(to - from) * 100}%` }} />
      ))}
      {model.clicks.map(({ ms }, index) => (
        <span key={`click ${index}`} class="track-click" style={{ left: `${(ms / lengthMs) * 100}%` }} />
      ))}
    </div>
  );
}
