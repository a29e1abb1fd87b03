import type { JSX } from 'preact';
import type { RunResult } from '../../engine/results';
import { Diagnostics, stopsCompilation } from './Diagnostics';
import { Findings } from './Findings';
import { Output } from './Output';
import { Views } from './Views';
import type { ViewProps } from './view';

interface Props extends ViewProps {
  /** The name of the learner's file. */
  readonly file: string;
  /** What to explain, if the page has already explained some of the result. */
  readonly notes?: Pick<RunResult, 'findings' | 'diagnostics'>;
}

/** One run: what it printed and what went wrong, then the views that look into it. */
export function RunReport({ file, notes, ...view }: Props): JSX.Element {
  const { result } = view;
  const { findings, diagnostics } = notes ?? result;
  const started = result.output.length > 0 || !result.diagnostics.some(stopsCompilation);
  return (
    <div class="report" data-outcome={result.outcome}>
      {started && <Output result={result} picked={view.picked} onPick={view.onPick} />}
      <Findings findings={findings} file={file} />
      <Diagnostics diagnostics={diagnostics} file={file} />
      {started && <Views {...view} />}
    </div>
  );
}
