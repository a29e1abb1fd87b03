import type { ComponentChildren, JSX } from 'preact';
import { Button } from '../controls/Button';
import { FaultNote, faultTitle } from '../engine/FaultNote';
import { ProgressNote } from '../engine/ProgressNote';
import { strings } from '../strings';
import type { LiveModel } from './use-model';
import './headline.css';

interface Props {
  readonly live: LiveModel<unknown>;
  /** What to say while the engine works. */
  readonly working: string;
  /** What to say once the model is there. */
  readonly children: ComponentChildren;
  /** Offered once the model is there. */
  readonly action?: { readonly name: string; run(): void };
  /** Its models come quickly, so the last one's sentence stays until the next is there. */
  readonly isQuiet?: boolean;
}

/** The sentence at the top of a view, which is announced, with the way to stop or repeat the engine's work. */
export function Headline({ live, working, children, action, isQuiet }: Props): JSX.Element {
  const { state } = live;
  const kind = isQuiet && live.model !== undefined && state.kind === 'working' ? 'ready' : state.kind;
  const again = { name: strings.views.tryAgain, run: live.retry };
  const stop = { name: strings.views.cancel, run: live.stop };
  const fault = state.kind === 'fault' && faultTitle(state.fault);
  const sentence = { working, ready: children, stopped: strings.stopped, fault }[kind];
  const offer = { working: stop, ready: action, stopped: again, fault: again }[kind];
  return (
    <>
      <div class="headline" data-state={state.kind}>
        <p aria-live="polite">{sentence}</p>
        {kind === 'working' && state.kind === 'working' && <ProgressNote progress={state.progress} />}
        {offer && <Button onClick={offer.run}>{offer.name}</Button>}
      </div>
      {state.kind === 'fault' && <FaultNote fault={state.fault} />}
    </>
  );
}
