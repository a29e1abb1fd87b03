import type { Execution } from '../../runtime/execute';
import { type RequestRecord, requestsOf } from '../../runtime/measure';
import type { TraceEvent } from '../../runtime/trace';

/** How the pool stood once everything in this millisecond had happened. It holds until the next. */
export interface PoolSample {
  readonly ms: number;
  /** How many threads it may use at once. */
  readonly size: number;
  /** Threads that have work, blocked ones included. */
  readonly inUse: number;
  readonly blocked: number;
  /** Work items for which no thread is free. */
  readonly queued: number;
}

export interface ServerModel {
  readonly endMs: number;
  readonly requests: readonly RequestRecord[];
  /** Those that ended without an error. */
  readonly answered: number;
  readonly failed: number;
  /** From arrival to response, over the requests that ended. Absent if none did. */
  readonly latency: { readonly medianMs: number; readonly slowestMs: number } | undefined;
  /** The longest that a request waited for its first thread. */
  readonly longestWaitMs: number;
  readonly pool: readonly PoolSample[];
  readonly peak: Omit<PoolSample, 'ms'>;
}

const mostSamples = 600;

/** Without a load the entry is the first request. If it sends others, it is only their client, and is left out. */
export function serverOf({ trace, virtualMs: endMs }: Execution, hasLoad: boolean): ServerModel {
  const all = requestsOf(trace);
  const requests = hasLoad || all.length === 1 ? all : all.slice(1);
  const latencies = requests
    .flatMap(({ arrivedMs, endedMs }) => (endedMs === undefined ? [] : endedMs - arrivedMs))
    .sort((a, b) => a - b);
  const failed = requests.filter(({ error }) => error !== undefined).length;
  const samples = poolSamplesOf(trace);
  return {
    endMs,
    requests,
    answered: latencies.length - failed,
    failed,
    latency:
      latencies.length === 0
        ? undefined
        : { medianMs: latencies[(latencies.length - 1) >> 1], slowestMs: latencies[latencies.length - 1] },
    longestWaitMs: requests.reduce(
      (most, { arrivedMs, startedMs = endMs }) => Math.max(most, startedMs - arrivedMs),
      0,
    ),
    pool: thinned(samples),
    peak: peakOf(samples),
  };
}

function poolSamplesOf(trace: readonly TraceEvent[]): PoolSample[] {
  const [workers, inUse, blocked] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const samples: PoolSample[] = [];
  let [size, queued] = [0, 0];
  for (const [index, event] of trace.entries()) {
    if (event.kind === 'pool-size') [size, queued] = [event.goal, event.waiting];
    else if (event.kind === 'thread-started' && event.role === 'pool') workers.add(event.started);
    else if (event.kind === 'work-started' && workers.has(event.thread)) inUse.add(event.thread);
    else if (event.kind === 'work-ended') inUse.delete(event.thread);
    else if (event.kind === 'blocked' && inUse.has(event.thread)) blocked.add(event.thread);
    else if (event.kind === 'unblocked') blocked.delete(event.thread);
    if (trace[index + 1]?.ms === event.ms) continue;
    const sample = { ms: event.ms, size, inUse: inUse.size, blocked: blocked.size, queued };
    const last = samples.at(-1);
    if (!last || measures.some((measure) => last[measure] !== sample[measure])) samples.push(sample);
  }
  return samples;
}

const measures = ['size', 'inUse', 'blocked', 'queued'] as const;

function peakOf(samples: readonly PoolSample[]): ServerModel['peak'] {
  const [size, inUse, blocked, queued] = measures.map((measure) =>
    samples.reduce((most, sample) => Math.max(most, sample[measure]), 0),
  );
  return { size, inUse, blocked, queued };
}

/** Merges neighbours by their peaks, so that no spike is lost. */
function thinned(samples: readonly PoolSample[]): PoolSample[] {
  const step = Math.ceil(samples.length / mostSamples);
  const kept: PoolSample[] = [];
  for (let start = 0; start < samples.length; start += step) {
    kept.push({ ms: samples[start].ms, ...peakOf(samples.slice(start, start + step)) });
  }
  return kept;
}
