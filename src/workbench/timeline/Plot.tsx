import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { strings } from '../strings';
import { axisOf, forEverFrom } from './axis';
import { type Bar, barsOf, countsOf, outlineOf, type Range, rangeOf } from './bars';
import { arrowsIn, type Connector, raceLine, ringLines } from './connectors';
import type { Layout, PlacedRow } from './layout';
import { labelsOf } from './words';

interface Props {
  readonly layout: Layout;
  /** The part to draw. The element's own width stands for it, so a figure can stretch without being laid out again. */
  readonly view: Range;
  readonly selected?: number;
  /** The spans of the picked line. */
  readonly related?: ReadonlySet<number>;
}

type Across = (range: Range) => { readonly left: string; readonly width: string };

/** The bars and arrows. It has no state and no events, and is hidden from screen readers, which get the text. */
export function Plot({ layout, view, selected, related }: Props): JSX.Element {
  const { rows, xs, height } = layout;
  const width = view.right - view.left;
  const percent = (length: number): string => `${Number(((100 * length) / width).toFixed(3))}%`;
  const across: Across = (range) => {
    const [left, right] = [Math.max(range.left, view.left - 20), Math.min(range.right, view.right + 20)];
    return { left: percent(left - view.left), width: percent(Math.max(0, right - left)) };
  };
  const axis = useMemo(() => axisOf(layout, view), [layout, view]);
  const bars = useMemo(
    () => rows.map((row) => (row.kind === 'group' ? [] : barsOf(layout, row, view))),
    [layout, view],
  );
  const connectors = [...arrowsIn(layout, view, selected), ...raceLine(layout), ...ringLines(layout)];
  const forEver = forEverFrom(layout);
  const selectedRow = selected === undefined ? undefined : rows[layout.rowOf[selected]];

  return (
    <div class="tl-plot" aria-hidden="true" style={{ height }}>
      {axis.bands.map((band) => (
        <div key={band.ms} class="tl-band" style={across(band)} />
      ))}
      {axis.labels.map((label) => (
        <>
          <div class="tl-time" style={across(label)}>
            {label.text}
          </div>
          <div class="tl-moment" style={across(label.moment)} />
        </>
      ))}
      {forEver !== undefined && (
        <div class="tl-for-ever" style={across({ left: forEver, right: layout.width })}>
          {strings.picture.forEver}
        </div>
      )}
      {rows.map(
        (row) =>
          row.kind === 'lane' && (
            <div
              key={row.y}
              class="tl-lane"
              style={{ ...across({ left: xs[row.lane.from], right: xs[row.lane.to] }), top: row.y + row.height / 2 }}
            />
          ),
      )}
      <svg viewBox={`${view.left} 0 ${width} ${height}`} preserveAspectRatio="none" aria-hidden="true">
        {rows.map(
          (row) =>
            row.kind === 'group' && (
              <Counted key={row.family.key} layout={layout} row={row} view={view} related={related} />
            ),
        )}
        {connectors.map(({ kind, path, isPicked }, index) => (
          <path key={index} class={`tl-arrow ${kind}`} data-picked={isPicked || undefined} d={path} />
        ))}
      </svg>
      {rows.map((row, index) =>
        bars[index].map((bar) => (
          <BarView key={bar.spans[0] ?? `${index} ${bar.left}`} {...{ layout, bar, row, across, selected, related }} />
        )),
      )}
      {selected !== undefined &&
        selectedRow &&
        !bars.flat().some(({ spans }) => spans.length === 1 && spans[0] === selected) && (
          <div
            class="tl-cursor"
            style={{ ...across(rangeOf(layout, selected)), top: selectedRow.y, height: selectedRow.height }}
          />
        )}
      {layout.timeline.deadlock?.chain.map(({ span, label }) => {
        const row = rows[layout.rowOf[span]];
        const left = xs[xs.length - 1];
        return (
          <div
            key={span}
            class="tl-box"
            data-span={span}
            style={{ ...across({ left, right: left + layout.boxWidth }), top: row.y - 1, height: row.height + 2 }}
          >
            <Numbers steps={layout.timeline.spans[span].steps} />
            <span class="tl-label">{label}</span>
          </div>
        );
      })}
      {connectors.map((connector, index) => (
        <Ends key={index} connector={connector} at={(x) => percent(x - view.left)} />
      ))}
    </div>
  );
}

interface BarProps extends Pick<Props, 'layout' | 'selected' | 'related'> {
  readonly bar: Bar;
  readonly row: PlacedRow;
  readonly across: Across;
}

function BarView({ layout, bar, row, across, selected, related }: BarProps): JSX.Element {
  const index = bar.spans.at(0);
  const span = index !== undefined && bar.kind !== 'crowd' ? layout.timeline.spans[index] : undefined;
  const hasBox = layout.boxed.has(index ?? -1);
  const fullLabel = span && labelsOf(layout.timeline, span, hasBox)[0];
  return (
    <div
      class={`tl-bar ${bar.kind}`}
      style={{ ...across(bar), top: row.y, height: row.height }}
      title={fullLabel === bar.label ? undefined : fullLabel}
      data-span={span && index}
      data-hue={bar.hue}
      data-open={span?.isOpen || undefined}
      data-fault={hasBox || (span && span.steps.length > 0) || undefined}
      data-selected={(span && index === selected) || undefined}
      data-related={(related && bar.spans.some((member) => related.has(member))) || undefined}
    >
      {span && !hasBox && <Numbers steps={span.steps} />}
      {bar.label && <span class="tl-label">{bar.label}</span>}
    </div>
  );
}

function Numbers({ steps }: { readonly steps: readonly number[] }): JSX.Element {
  return (
    <>
      {steps.map((step) => (
        <span key={step} class="tl-step">
          {step}
        </span>
      ))}
    </>
  );
}

function Counted({ layout, row, view, related }: Omit<Props, 'selected'> & { readonly row: PlacedRow }): JSX.Element {
  const { all, held, most } = useMemo(() => countsOf(layout.timeline, row.spans), [row]);
  const isRelated = related && row.spans.some((span) => related.has(span));
  return (
    <g class="tl-count" data-on-thread={row.isOnThread || undefined} data-related={isRelated || undefined}>
      <path d={outlineOf(layout, row, all, most, view)} />
      {held.some((count) => count > 0) && <path class="held" d={outlineOf(layout, row, held, most, view)} />}
    </g>
  );
}

/** Heads and words are not part of the SVG, which would distort them when it stretches. */
function Ends({ connector, at }: { readonly connector: Connector; at(x: number): string }): JSX.Element {
  const { kind, heads, caption, isPicked } = connector;
  return (
    <>
      {heads.map(({ x, y, points }, index) => (
        <div
          key={index}
          class={`tl-head ${kind} ${points}`}
          data-picked={isPicked || undefined}
          style={{ left: at(x), top: y }}
        />
      ))}
      {caption && (
        <div class={`tl-caption ${caption.anchor}`} style={{ left: at(caption.x), top: caption.y }}>
          <Numbers steps={caption.steps} />
          {caption.text}
        </div>
      )}
    </>
  );
}
