import type { JSX, TargetedMouseEvent } from 'preact';
import { useEffect, useId, useMemo, useState } from 'preact/hooks';
import type { SourceFile, SourceLine } from '../../compiler/source';
import type { Timeline } from '../../timeline/model';
import { Button } from '../controls/Button';
import type { ViewProps } from '../results/view';
import { strings } from '../strings';
import { rangeOf } from './bars';
import { spanAfterKey, spanAt, spansAt } from './navigation';
import { Plot } from './Plot';
import { AsText, CutNote, Frame, Legend } from './parts';
import type { Family, Unfolded } from './rows';
import { useViewport } from './use-viewport';
import { describeSpan } from './words';

const words = strings.picture;
const unfoldedAtOnce = 12;
const sentencesAtOnce = 100;

interface Props extends Pick<ViewProps, 'picked' | 'onPick'> {
  readonly timeline: Timeline;
  readonly files: readonly SourceFile[];
}

/** One run's timeline, to zoom into and pick from. */
export function Picture({ timeline, files, picked, onPick }: Props): JSX.Element {
  const [unfolded, setUnfolded] = useState<Unfolded>({});
  const [chosen, setChosen] = useState<number>();
  const viewport = useViewport(timeline, unfolded);
  const { layout, view, zoom } = viewport;
  const atLine = useMemo(() => (picked ? spansAt(timeline, picked) : []), [timeline, picked]);
  const related = useMemo(() => new Set(atLine), [atLine]);
  // The picked line is shared with the code and the output, and leads. A chosen span holds only while it agrees.
  const holds = chosen !== undefined && (picked ? related.has(chosen) : timeline.spans[chosen].lines.length === 0);
  const selected = holds ? chosen : atLine.at(0);
  const keysId = useId();

  useEffect(() => {
    if (selected !== undefined) viewport.reveal(rangeOf(layout, selected));
  }, [selected]);

  function choose(span: number | undefined): void {
    setChosen(span);
    onPick(span === undefined ? null : (timeline.spans[span].lines[0] ?? null));
  }

  function zoomBy(factor: number): void {
    const range = selected === undefined ? undefined : rangeOf(layout, selected);
    viewport.zoomTo(zoom * factor, range && (range.left + range.right) / 2);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = spanAfterKey(layout, event.key, selected);
    if (next !== undefined) choose(next);
    else if (event.key === 'Escape') choose(undefined);
    else if (event.key === '+' || event.key === '=') zoomBy(2);
    else if (event.key === '-') zoomBy(1 / 2);
    else if (event.key === '0') viewport.zoomTo(1);
    else return;
    event.preventDefault();
  }

  function onClick({ target, currentTarget, clientX, clientY }: TargetedMouseEvent<HTMLDivElement>): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const named = target instanceof Element ? target.closest<HTMLElement>('[data-span]')?.dataset.span : undefined;
    const span = named ? Number(named) : spanAt(layout, clientX - left + currentTarget.scrollLeft, clientY - top);
    choose(span === selected ? undefined : span);
  }

  function controlsOf({ key, folded }: Family): JSX.Element {
    const count = unfolded[key] ?? 0;
    const set = (next: number): void => setUnfolded({ ...unfolded, [key]: next });
    // One button does both at either extreme, so that the focus is never left on one that has gone.
    return (
      <>
        <button type="button" onClick={() => set(folded > 0 ? count + unfoldedAtOnce : 0)}>
          {folded > 0 ? words.unfold : words.fold}
        </button>
        {count > 0 && folded > 0 && (
          <button
            type="button"
            onClick={({ currentTarget }) => {
              currentTarget.parentElement?.querySelector('button')?.focus();
              set(0);
            }}
          >
            {words.fold}
          </button>
        )}
      </>
    );
  }

  return (
    <div class="tl" ref={viewport.frame}>
      <CutNote timeline={timeline} />
      <Frame layout={layout} controlsOf={controlsOf}>
        <div
          class="tl-scroller"
          ref={viewport.scroller}
          role="application"
          aria-label={words.name}
          aria-describedby={keysId}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it is worked by keys
          tabIndex={0}
          data-zoomed={zoom > 1 || undefined}
          onScroll={viewport.onScroll}
          onKeyDown={onKeyDown}
          onClick={onClick}
        >
          <div class="tl-sheet" style={{ width: layout.width }}>
            <div style={{ marginLeft: view.left, width: view.right - view.left }}>
              <Plot layout={layout} view={view} selected={selected} related={holds ? undefined : related} />
            </div>
          </div>
        </div>
      </Frame>
      <div class="tl-foot">
        <Legend timeline={timeline} />
        <div class="tl-zoom">
          <Button
            aria-label={words.zoomOut}
            title={words.zoomOut}
            aria-disabled={zoom === 1}
            onClick={() => zoomBy(1 / 2)}
          >
            −
          </Button>
          <Button
            aria-label={words.zoomIn}
            title={words.zoomIn}
            aria-disabled={!viewport.canZoomIn}
            onClick={() => zoomBy(2)}
          >
            +
          </Button>
          <Button aria-disabled={zoom === 1} onClick={() => viewport.zoomTo(1)}>
            {words.fit}
          </Button>
        </div>
      </div>
      <div class="tl-detail">
        <div aria-live="polite">
          {selected !== undefined && <p>{describeSpan(timeline, timeline.spans[selected])}</p>}
          {picked && selected === undefined && <p>{words.nothingAt(picked.line)}</p>}
          {picked && <Source at={picked} files={files} count={holds ? 1 : atLine.length} />}
        </div>
        {!picked && selected === undefined && <p class="aside tl-prompt">{words.prompt}</p>}
        <p class="aside tl-keys" id={keysId}>
          {words.keys}
        </p>
      </div>
      <Text timeline={timeline} />
    </div>
  );
}

/** The code itself may have scrolled out of sight. */
function Source(props: {
  readonly at: SourceLine;
  readonly files: readonly SourceFile[];
  readonly count: number;
}): JSX.Element {
  const { at, files, count } = props;
  const text = files.find(({ name }) => name === at.file)?.text.split(/\r\n?|\n/)[at.line - 1];
  const place = strings.line(at.line);
  return (
    <p class="tl-source">
      <span class="place">{at.file === files[0].name ? place : strings.inFile(at.file, place)}</span>{' '}
      <code>{text?.trim()}</code> {count > 1 && <span class="aside">{words.barsAtLine(count)}</span>}
    </p>
  );
}

function Text({ timeline }: { readonly timeline: Timeline }): JSX.Element {
  const [count, setCount] = useState(0);
  const left = timeline.spans.length - count;
  return (
    <details class="tl-text" onToggle={({ currentTarget }) => setCount(currentTarget.open ? sentencesAtOnce : 0)}>
      <summary>{words.asText}</summary>
      {count > 0 && <AsText timeline={timeline} count={count} />}
      {count > 0 && left > 0 && (
        <Button look="quiet" onClick={() => setCount(count * 3)}>
          {words.more(left)}
        </Button>
      )}
    </details>
  );
}
