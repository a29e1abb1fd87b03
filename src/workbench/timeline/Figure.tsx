import type { JSX } from 'preact';
import type { Timeline } from '../../timeline/model';
import { strings } from '../strings';
import { layOut } from './layout';
import { Plot } from './Plot';
import { AsText, CutNote, Frame, Legend } from './parts';

/** Each stretches until the next takes over. around.css has the same widths. */
const widths = { narrow: 300, middle: 480, wide: 740 } as const;
const mostSentences = 60;

/** A timeline that needs no script. */
export function Figure({ timeline }: { readonly timeline: Timeline }): JSX.Element {
  const leftOut = timeline.spans.length - mostSentences;
  return (
    <div class="tl">
      <CutNote timeline={timeline} />
      {Object.entries(widths).map(([size, width]) => {
        const layout = layOut(timeline, { width, zoom: 1, unfolded: {} });
        return (
          <div key={size} class={`tl-${size}`}>
            <Frame layout={layout}>
              <div class="tl-scroller">
                <Plot layout={layout} view={{ left: 0, right: layout.width }} />
              </div>
            </Frame>
          </div>
        );
      })}
      <Legend timeline={timeline} />
      <details class="tl-text">
        <summary>{strings.picture.asText}</summary>
        <AsText timeline={timeline} count={mostSentences} />
        {leftOut > 0 && <p>{strings.picture.leftOut(leftOut)}</p>}
      </details>
    </div>
  );
}
