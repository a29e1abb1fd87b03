import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { SourceFile } from '../../compiler/source';
import { answerFiles } from '../../grader/files';
import type { Timeline as Model } from '../../timeline/model';
import { Button } from '../controls/Button';
import { FaultNote } from '../engine/FaultNote';
import { useJob } from '../engine/use-job';
import type { ViewProps } from '../results/view';
import { strings } from '../strings';
import { Picture } from './Picture';
import './plot.css';
import './shapes.css';
import './around.css';

interface Drawn {
  readonly timeline: Model;
  readonly files: readonly SourceFile[];
  /** Counts the runs, so that each starts with nothing zoomed or chosen. */
  readonly turn: number;
}

/** The view: asks the engine for a run's timeline, and keeps the last one in place until it comes. */
export function Timeline({ scenario, picked, onPick }: ViewProps): JSX.Element {
  const job = useJob();
  const [drawn, setDrawn] = useState<Drawn>();

  function draw(): void {
    const files = scenario.kind === 'program' ? scenario.files : answerFiles(scenario.exercise, scenario.answer);
    job.start(
      'running',
      (engine) => engine.timelineOf(scenario),
      (timeline) => setDrawn((last) => timeline && { timeline, files, turn: (last?.turn ?? 0) + 1 }),
    );
  }

  useEffect(draw, [scenario]);
  useEffect(() => job.cancel, []);

  if (job.state.kind === 'fault') {
    return (
      <FaultNote fault={job.state.fault} ours={strings.picture.failed}>
        <Button onClick={draw}>{strings.picture.tryAgain}</Button>
      </FaultNote>
    );
  }
  return (
    <div aria-busy={job.state.kind === 'busy'}>
      {drawn ? (
        <Picture key={drawn.turn} timeline={drawn.timeline} files={drawn.files} picked={picked} onPick={onPick} />
      ) : (
        <p class="aside">{strings.picture.drawing}</p>
      )}
    </div>
  );
}
