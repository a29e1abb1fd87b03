import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { OutputChunk, RunResult } from '../../engine/results';
import { isSelecting } from '../code/clicked-line';
import { Button } from '../controls/Button';
import { Icon } from '../controls/Icon';
import { strings } from '../strings';
import { outcomeIcons } from './outcome-icons';
import { toOutputLines } from './output-lines';
import type { ViewProps } from './view';

const linesPerPage = 200;
/** Further threads reuse these lanes and colours; their names still tell them apart. */
const maxLanes = 5;

/** A run's output, each line with its virtual time and a dot in the lane of the thread that wrote it. */
export function Output({ result, picked, onPick }: Pick<ViewProps, 'result' | 'picked' | 'onPick'>): JSX.Element {
  const lines = useMemo(() => toOutputLines(result.output), [result]);
  const [limit, setLimit] = useState(linesPerPage);
  const shown = lines.slice(0, limit);
  const threads = [...new Set(shown.map((line) => line.thread))];
  const isPicked = ({ at }: OutputChunk): boolean =>
    at !== undefined && at.file === picked?.file && at.line === picked.line;

  function onClick({ target }: MouseEvent): void {
    const row = target instanceof Element ? target.closest('tr') : null;
    const line = row?.parentElement?.tagName === 'TBODY' ? shown[row.sectionRowIndex] : undefined;
    if (line?.at && !isSelecting()) onPick(isPicked(line) ? null : line.at);
  }

  // Stepping by source line would stick wherever two rows share one.
  const [cursor, setCursor] = useState(-1);
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') onPick(null);
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    const from = shown[cursor] && isPicked(shown[cursor]) ? cursor : shown.findIndex(isPicked);
    const [step, here] = [event.key === 'ArrowDown' ? 1 : -1, shown[from]];
    let next = from + step;
    while (shown[next] && (!shown[next].at || (here && isPicked(shown[next])))) next += step;
    if (!shown[next]) return;
    event.preventDefault();
    setCursor(next);
    onPick(shown[next].at ?? null);
  }

  return (
    <div class="output" style={{ '--lanes': Math.min(Math.max(threads.length, 1), maxLanes) }}>
      {shown.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys pick its rows
        <table aria-label={strings.outputColumn} tabIndex={0} onClick={onClick} onKeyDown={onKeyDown}>
          <thead>
            <tr>
              <th class="time">{strings.timeColumn}</th>
              <th class="thread">{strings.threadColumn}</th>
              <th>{strings.outputColumn}</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((line, index) => (
              <Row
                key={index}
                line={line}
                previous={shown[index - 1]}
                lane={threads.indexOf(line.thread) % maxLanes}
                isPicked={isPicked(line)}
              />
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
  readonly isPicked: boolean;
}

function Row({ line, previous, lane, isPicked }: RowProps): JSX.Element {
  const sameMoment = previous !== undefined && Math.round(previous.virtualMs) === Math.round(line.virtualMs);
  return (
    <tr
      aria-current={isPicked || undefined}
      data-line={line.at?.line}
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
