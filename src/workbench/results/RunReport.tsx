import type { JSX } from 'preact';
import type { RunResult } from '../../engine/results';
import { Diagnostics, stopsCompilation } from './Diagnostics';
import { Findings } from './Findings';
import { Timeline } from './Timeline';

interface Props {
  readonly result: RunResult;
  /** The name of the learner's file. */
  readonly file: string;
}

export function RunReport({ result, file }: Props): JSX.Element {
  const started = result.output.length > 0 || !result.diagnostics.some(stopsCompilation);
  return (
    <div class="report" data-outcome={result.outcome}>
      {started && <Timeline result={result} />}
      <Findings findings={result.findings} file={file} />
      <Diagnostics diagnostics={result.diagnostics} file={file} />
    </div>
  );
}
