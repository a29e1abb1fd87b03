import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Scenario } from '../../../engine/results';
import type { WindowModel } from '../../../engine/views';
import { type ScriptedClick, scriptLimits } from '../../../runtime/hosts/script';
import type { ViewProps } from '../../results/view';
import { strings } from '../../strings';
import { Headline } from '../Headline';
import { hostOf, withOptions } from '../scenarios';
import { useModel } from '../use-model';
import { useSteady } from '../use-steady';
import { Desktop } from './Desktop';
import { Moments } from './Moments';
import { lengthOf, snapshotAt } from './playback';
import { Transport } from './Transport';
import { prefersStillness, usePlayhead } from './use-playhead';
import './window.css';

interface Shown {
  readonly scenario: Scenario;
  readonly model: WindowModel;
}

/** The program's window, played over virtual time. A click runs the scenario again with that click in its script. */
export function WindowView(props: ViewProps): JSX.Element {
  const { scenario } = props;
  const words = strings.views.window;
  const { root, open } = useSteady(props);
  const live = useModel(
    scenario,
    async (engine): Promise<Shown> => ({ scenario, model: await engine.windowView(scenario) }),
  );
  const model = live.model?.model;
  const longestMs = model?.holds.reduce((most, { fromMs, toMs }) => Math.max(most, toMs - fromMs), 0) ?? 0;
  const hasButtons = model?.controls.some(({ look }) => look === 'button' || look === 'check-box');
  const hasClicks = scenario.kind === 'program' && Boolean(scenario.options.clicks?.length);
  const forget = hasClicks ? { name: words.forgetClicks, run: () => forgetClicks(scenario) } : undefined;

  function forgetClicks(program: Scenario): void {
    // The button is about to go.
    root.current?.querySelector<HTMLElement>('.transport button')?.focus({ preventScroll: true });
    if (program.kind === 'program') open(withOptions(program, { clicks: undefined }));
  }

  return (
    <div class="window-view" ref={root}>
      {hasButtons && <p class="aside click-hint">{scenario.kind === 'program' ? words.clickOne : words.checkClicks}</p>}
      {live.model && <Player {...props} shown={live.model} onOpen={open} />}
      {/* Last, because a click changes its height, which would move the buttons from under the pointer. */}
      <Headline live={live} working={words.working} action={forget} isQuiet>
        <strong>{words.longestHold(longestMs, hostOf(scenario) === 'unity')}</strong>
      </Headline>
    </div>
  );
}

function Player({ shown, scenario, onOpen, onPick }: ViewProps & { readonly shown: Shown }): JSX.Element {
  const words = strings.views.window;
  const { model } = shown;
  const lengthMs = lengthOf(model);
  const last = useMemo(() => snapshotAt(model, lengthMs), [model]);
  const playhead = usePlayhead(lengthMs, !last.hold && !last.hasEnded);
  const snapshot = snapshotAt(model, playhead.ms);
  const [refusal, setRefusal] = useState('');
  /** The run that the last click asked for, until it is shown. A quick second click must build on it. */
  const asked = useRef<{ readonly scenario: Scenario; readonly clicks: readonly ScriptedClick[] }>();
  const ownRuns = useMemo(() => new WeakMap<Scenario, number>(), []);

  useLayoutEffect(() => {
    const clickedMs = ownRuns.get(shown.scenario);
    if (clickedMs === undefined || asked.current?.scenario === shown.scenario) asked.current = undefined;
    if (clickedMs === undefined) playhead.setSpeed(lengthMs > 40_000 ? 20 : lengthMs > 12_000 ? 4 : 1);
    playhead.seek(clickedMs ?? 0);
    if (prefersStillness()) playhead.pause();
    else playhead.play();
  }, [shown]);

  function click(button: number): void {
    if (scenario.kind !== 'program') return;
    const atMs = playhead.ms;
    const clicks = [...(asked.current?.clicks ?? scenario.options.clicks ?? []), { button, atMs }];
    const isAllowed = clicks.length <= scriptLimits.clicks && atMs <= scriptLimits.ms && !snapshot.hasEnded;
    setRefusal(
      isAllowed ? '' : snapshot.hasEnded ? words.hasEnded : words.clickLimit(scriptLimits.clicks, scriptLimits.ms),
    );
    if (!isAllowed) return;
    const next = withOptions(scenario, { clicks });
    asked.current = { scenario: next, clicks };
    ownRuns.set(next, atMs);
    // What follows the click is not known until the new run arrives.
    playhead.pause();
    onOpen(next);
  }

  return (
    <div class="player" data-idling={playhead.isPlaying && playhead.ms === lengthMs}>
      <Transport model={model} playhead={playhead} isHeld={snapshot.hold !== undefined} />
      <div class="player-stage">
        <Desktop
          model={model}
          snapshot={snapshot}
          ms={playhead.ms}
          host={hostOf(shown.scenario)}
          onClick={scenario.kind === 'program' ? click : undefined}
        />
        {refusal && (
          <p class="note caution" role="alert">
            {refusal}
          </p>
        )}
      </div>
      <Moments
        model={model}
        ms={playhead.ms}
        onGo={(ms, at) => {
          playhead.pause();
          playhead.seek(ms);
          onPick(at ?? null);
        }}
      />
    </div>
  );
}
