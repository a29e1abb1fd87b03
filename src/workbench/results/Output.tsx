import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { OutputChunk, RunResult } from '../../engine/results';
import type { Outcome } from '../../runtime/outcome';
import { Button } from '../controls/Button';
import { Icon, type IconName } from '../controls/Icon';
import { strings } from '../strings';
import { toOutputLines } from './output-lines';

const linesPerPage = 200;
/** Further threads reuse these lanes and colours; their names still tell them apart. */
const maxLanes = 5;

const outcomeIcons: Record<Outcome, IconName> = {
  completed: 'tick',
  crashed: 'cross',
  deadlock: 'loop',
  'compile-error': 'cross',
  unsupported: 'warning',
  limit: 'stop',
};

/** A run's output, each line with its virtual time and a dot in the lane of the thread that wrote it. */
export function Output({ result }: { readonly result: RunResult }): JSX.Element {
  const lines = useMemo(() => toOutputLines(result.output), [result]);
  const [limit, setLimit] = useState(linesPerPage);
  const shown = lines.slice(0, limit);
  const threads = [...new Set(shown.map((line) => line.thread))];

  return (
    <div class="output" style={{ '--lanes': Math.min(Math.max(threads.length, 1), maxLanes) }}>
      {shown.length > 0 && (
        <table aria-label={strings.outputColumn}>
          <thead>
            <tr>
              <th class="time">{strings.timeColumn}</th>
              <th class="thread">{strings.threadColumn}</th>
              <th>{strings.outputColumn}</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((line, index) => (
              <Row key={index} line={line} previous={shown[index - 1]} lane={threads.indexOf(line.thread) % maxLanes} />
            ))}
          </tbody>
        </table>
      )}
      {lines.length > limit && (
        <Button look="quiet" onClick={() => setLimit(limit * 5)}>
          {strings.moreLines(lines.length - limit)}
        </Button>
      )}
      <Ending result={result} silent={lines.length === 0} />
    </div>
  );
}

interface RowProps {
  readonly line: OutputChunk;
  readonly previous: OutputChunk | undefined;
  readonly lane: number;
}

function Row({ line, previous, lane }: RowProps): JSX.Element {
  const sameMoment = previous !== undefined && Math.round(previous.virtualMs) === Math.round(line.virtualMs);
  return (
    <tr
      class={sameMoment ? 'same-moment' : 'new-moment'}
      style={{ '--lane': lane, '--thread': `var(--thread-${lane})` }}
    >
      <td class="time">{strings.milliseconds(line.virtualMs)}</td>
      <td class="thread">{line.thread}</td>
      <td class={`text ${line.stream}`} data-stream={line.stream === 'stderr' ? strings.errorStream : undefined}>
        {line.text}
      </td>
    </tr>
  );
}

function Ending({ result, silent }: { readonly result: RunResult; readonly silent: boolean }): JSX.Element {
  const { outcome, exitCode, virtualMs } = result;
  return (
    <p class="ending">
      <span class="time">{strings.milliseconds(virtualMs)}</span>
      <span class="badge">
        <Icon name={outcomeIcons[outcome]} />
      </span>
      <span>
        <strong>{strings.outcomes[outcome]}</strong>
        {exitCode ? <span class="aside"> {strings.exitCode(exitCode)}</span> : null}
        {silent && <span class="aside"> {strings.noOutput}</span>}
      </span>
    </p>
  );
}
