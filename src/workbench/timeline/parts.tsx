/** What goes around the plot, in the live view and in a figure alike. */
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Span, Timeline } from '../../timeline/model';
import { strings } from '../strings';
import { countsOf } from './bars';
import { hueCount, huesOf, type Layout, measures, type PlacedRow } from './layout';
import type { Family } from './rows';
import { describeDeadlock, describeSpan } from './words';

const words = strings.picture;

interface FrameProps {
  readonly layout: Layout;
  /** The plot. */
  readonly children: ComponentChildren;
  controlsOf?(family: Family): ComponentChildren;
}

/** The names of the rows, which stay put while the plot scrolls. */
export function Frame({ layout, children, controlsOf }: FrameProps): JSX.Element {
  const { rows, waitsY, isNarrow } = layout;
  return (
    <div
      class="tl-frame"
      data-narrow={isNarrow || undefined}
      style={{ '--gutter': `${isNarrow ? 0 : measures.gutter}px` }}
    >
      {waitsY !== undefined && <div class="tl-waits" style={{ top: waitsY, height: layout.height - waitsY }} />}
      {children}
      {waitsY !== undefined && (
        <p class="tl-name tl-no-thread" aria-hidden="true" style={{ top: waitsY + (isNarrow ? 3 : 9) }}>
          {words.noThread}
        </p>
      )}
      {rows.map((row) =>
        row.kind === 'lane' ? (
          <p
            key={row.lane.thread}
            class="tl-name"
            aria-hidden="true"
            style={{ top: isNarrow ? row.y - measures.heading + 2 : row.y + 5 }}
          >
            {row.lane.label}
          </p>
        ) : (
          row.kind === 'group' && (
            <GroupName key={row.family.key} timeline={layout.timeline} row={row} family={row.family}>
              {controlsOf?.(row.family)}
            </GroupName>
          )
        ),
      )}
    </div>
  );
}

function GroupName(props: {
  readonly timeline: Timeline;
  readonly row: PlacedRow;
  readonly family: Family;
  readonly children: ComponentChildren;
}): JSX.Element {
  const { timeline, row, family, children } = props;
  const { most } = useMemo(() => countsOf(timeline, row.spans), [row]);
  const name =
    family.name === undefined
      ? words.moreThreads(family.folded, family.key === 'pool')
      : words.moreWaits(family.folded, family.name);
  return (
    // biome-ignore lint/a11y/useSemanticElements: this names a row of a picture, not part of a form
    <div class="tl-group" role="group" aria-label={name} style={{ top: row.y - measures.heading - 2 }}>
      {family.folded > 0 && (
        <span>
          <strong>{name}</strong> {words.atOnce(most)}
        </span>
      )}
      {children}
    </div>
  );
}

const legend: readonly (readonly [keyof typeof words.legend, readonly Span['kind'][]])[] = [
  ['blocked', ['blocked']],
  ['outside', ['timer', 'io']],
  ['paused', ['paused']],
  ['queued', ['queued']],
];

export function Legend({ timeline }: { readonly timeline: Timeline }): JSX.Element {
  const present = useMemo(() => new Set(timeline.spans.map(({ kind }) => kind)), [timeline]);
  const calm = useMemo(
    () => new Set(timeline.spans.flatMap(({ kind, steps }) => (steps.length > 0 ? [] : kind))),
    [timeline],
  );
  const hues = useMemo(() => [...huesOf(timeline)], [timeline]);
  // A bar that is too short for its label can be looked up here, for as long as no two methods share a colour.
  const methods = hues.length <= hueCount ? hues : [[words.legend.running, 0] as const];
  return (
    <ul class="tl-legend" aria-hidden="true">
      {methods.map(([name, hue]) => (
        <li key={name}>
          <span class="tl-bar running" data-hue={hue} />
          {name}
        </li>
      ))}
      {legend.map(
        ([name, kinds]) =>
          kinds.some((kind) => present.has(kind)) && (
            <li key={name}>
              <span class={`tl-bar ${kinds[0]}`} data-fault={!kinds.some((kind) => calm.has(kind)) || undefined} />
              {words.legend[name]}
            </li>
          ),
      )}
      <li>
        <span class="tl-band" />
        {words.legend.instant}
      </li>
      {timeline.times.at(-1) !== 0 && <li>{words.legend.scale}</li>}
    </ul>
  );
}

/** The first so many spans, each as a sentence, after the deadlock if there is one. */
export function AsText({ timeline, count }: { readonly timeline: Timeline; readonly count: number }): JSX.Element {
  const deadlock = describeDeadlock(timeline);
  return (
    <>
      {deadlock && <p>{deadlock}</p>}
      <ul>
        {timeline.spans.slice(0, count).map((span, index) => (
          <li key={index}>
            {describeSpan(timeline, span)} {span.lines.length > 0 && <span class="aside">({placeOf(span)})</span>}
          </li>
        ))}
      </ul>
    </>
  );
}

function placeOf({ lines: [{ file, line }] }: Span): string {
  return strings.inFile(file, strings.line(line));
}

export function CutNote({ timeline }: { readonly timeline: Timeline }): JSX.Element | null {
  return timeline.isCut ? <p class="note caution">{words.cut(words.time(timeline.times.at(-1) ?? 0))}</p> : null;
}
