import type { JSX } from 'preact';
import type { ServerModel } from '../../../engine/views';
import { strings } from '../../strings';
import { Charts, scaleOf } from './Charts';
import { Figures } from './Figures';

const sides = ['before', 'after'] as const;

/** Two runs under load, drawn to one scale. It needs no script. */
export function Comparison(models: Readonly<Record<(typeof sides)[number], ServerModel>>): JSX.Element {
  const words = strings.views.server;
  const scale = scaleOf([models.before, models.after]);
  return (
    <div class="comparison">
      {sides.map((side) => {
        const model = models[side];
        return (
          <div key={side} class="server-view">
            <p class="comparison-head">
              <strong>{words[side]}</strong> {words.tally(model.requests.length, model.answered, model.failed)}
            </p>
            <Figures model={model} />
            <Charts model={model} scale={scale} remark={words.waited(model.longestWaitMs)} />
          </div>
        );
      })}
    </div>
  );
}
