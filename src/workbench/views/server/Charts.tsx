import type { ComponentChildren, JSX } from 'preact';
import type { PoolSample, ServerModel } from '../../../engine/views';
import { strings } from '../../strings';
import { ticksUpTo } from './ticks';

/** More rows than this would be thinner than a pixel or two, so an even sample of the requests is drawn. */
const mostRows = 80;

/** Whole pixels for each row, or rounding would group thin rows into bands that are not in the data. */
function heightOf(rows: number): string {
  return `${rows * Math.min(10, Math.max(3, Math.floor(180 / rows)))}px`;
}

/** Where the charts' axes end, and what their legends must explain. */
interface Scale {
  readonly endMs: number;
  readonly threads: number;
  readonly queued: number;
  readonly hasFailures: boolean;
  readonly isUnfinished: boolean;
}

/** The least that fits every one of these runs, so that their charts can be compared by eye. */
export function scaleOf(models: readonly ServerModel[]): Scale {
  const requests = models.flatMap((model) => model.requests);
  return {
    hasFailures: requests.some(({ error }) => error !== undefined),
    isUnfinished: requests.some(({ endedMs }) => endedMs === undefined),
    endMs: Math.max(...models.map(({ endMs }) => endMs)),
    threads: Math.max(...models.flatMap(({ peak }) => [peak.size, peak.inUse])),
    queued: Math.max(...models.map(({ peak }) => peak.queued)),
  };
}

interface ChartsProps {
  readonly model: ServerModel;
  readonly scale: Scale;
  /** Ends the description that a screen reader gives. */
  readonly remark: string;
}

/** Requests, threads and the queue, over one axis of time. */
export function Charts({ model, scale, remark }: ChartsProps): JSX.Element {
  const words = strings.views.server;
  const { pool, peak, requests } = model;
  // A little room after the end, where what never finishes is seen to go on.
  const lengthMs = Math.max(scale.endMs * 1.04, 1);
  const lastMs = model.endMs < scale.endMs ? model.endMs : lengthMs;
  const percent = (ms: number): number => (ms / lengthMs) * 100;
  const ticks = ticksUpTo(lengthMs);
  const rows = Math.min(requests.length, mostRows);
  const drawn = Array.from(
    { length: rows },
    (_, row) => requests[Math.round((row * (requests.length - 1)) / Math.max(1, rows - 1))],
  );
  const bar = (kind: string, fromMs: number, toMs: number): JSX.Element => (
    <span class={`paint-${kind}`} style={{ left: `${percent(fromMs)}%`, width: `${percent(toMs - fromMs)}%` }} />
  );

  /** The corners of a measure's steps, as percentages from the top left. */
  function steps(measure: keyof PoolSample, most: number): [number, number][] {
    return pool.flatMap((sample, index): [number, number][] => {
      const y = 100 - (sample[measure] / Math.max(1, most)) * 100;
      return [
        [percent(sample.ms), y],
        [percent(pool[index + 1]?.ms ?? lastMs), y],
      ];
    });
  }

  function area(kind: string, measure: keyof PoolSample, most: number): JSX.Element {
    const corners = [[0, 100], ...steps(measure, most), [percent(lastMs), 100]].map(([x, y]) => `${x}% ${y}%`);
    return <div class={`area paint-${kind}`} style={{ clipPath: `polygon(${corners.join()})` }} />;
  }

  const grid = ticks.map((ms) => <span key={ms} class="gridline" style={{ left: `${percent(ms)}%` }} />);
  const description = words.chart(requests.length, peak.size, peak.blocked, peak.queued);

  return (
    <div class="charts" role="img" aria-label={`${description} ${remark}`}>
      <Chart
        title={words.requestsChart(rows, requests.length)}
        legend={[
          'waiting',
          'served',
          ...(scale.hasFailures ? (['failed'] as const) : []),
          ...(scale.isUnfinished ? (['stuck'] as const) : []),
        ]}
        height={heightOf(rows)}
      >
        {grid}
        {drawn.map(({ request, arrivedMs, startedMs, endedMs, error }) => (
          <div key={request} class="request-row">
            {startedMs !== arrivedMs && bar('waiting', arrivedMs, startedMs ?? lengthMs)}
            {startedMs !== undefined &&
              bar(
                endedMs === undefined ? 'stuck' : error === undefined ? 'served' : 'failed',
                startedMs,
                endedMs ?? lengthMs,
              )}
          </div>
        ))}
      </Chart>
      <Chart title={words.threadsChart} legend={['size', 'computing', 'blocked']} most={scale.threads} height="4.5rem">
        {grid}
        {area('computing', 'inUse', scale.threads)}
        {area('blocked', 'blocked', scale.threads)}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <polyline points={steps('size', scale.threads).join(' ')} />
        </svg>
      </Chart>
      {scale.queued > 0 && (
        <Chart title={words.queueChart} legend={[]} most={scale.queued} height="2.75rem">
          {grid}
          {peak.queued > 0 ? area('waiting', 'queued', scale.queued) : <span class="plot-note">{words.noQueue}</span>}
        </Chart>
      )}
      <div class="axis">
        {ticks.map((ms) => (
          <span key={ms} style={{ left: `${percent(ms)}%` }}>
            {words.tick(ms, lengthMs)}
          </span>
        ))}
      </div>
    </div>
  );
}

interface ChartProps {
  readonly title: string;
  readonly legend: readonly (keyof typeof strings.views.server.legend)[];
  /** The value at its top edge. */
  readonly most?: number;
  readonly height: string;
  readonly children: ComponentChildren;
}

function Chart({ title, legend, most, height, children }: ChartProps): JSX.Element {
  return (
    <>
      <p class="chart-head">
        <strong>{title}</strong>
        {legend.map((kind) => (
          <span key={kind}>
            <i class={`paint-${kind}`} /> {strings.views.server.legend[kind]}
          </span>
        ))}
      </p>
      <div class="plot" style={{ height }} data-most={most}>
        {children}
      </div>
    </>
  );
}
