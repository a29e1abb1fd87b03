import type { JSX } from 'preact';
import type { ServerModel } from '../../../engine/views';
import { strings } from '../../strings';

/** The four numbers that sum up a run under load. */
export function Figures({ model: { latency, peak } }: { readonly model: ServerModel }): JSX.Element {
  const words = strings.views.server;
  const figures = [
    [words.median, latency ? strings.milliseconds(latency.medianMs) : words.none],
    [words.slowest, latency ? strings.milliseconds(latency.slowestMs) : words.none],
    [words.peakSize, peak.size],
    [words.peakBlocked, peak.blocked],
  ] as const;
  return (
    <dl class="server-figures">
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
