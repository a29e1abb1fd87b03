import type { Span, Timeline } from '../../src/timeline/model';
import { type RunOptions, timelineOf } from '../engine';

export function draw(text: string, options: RunOptions = {}): Timeline {
  const timeline = timelineOf({ kind: 'program', files: [{ name: 'a.cs', text }], options });
  if (!timeline) throw new Error('The program does not compile.');
  return timeline;
}

/** `UI thread: blocked .Result 0-`, where a missing end means that the span is open. */
export function brief({ lanes, times }: Timeline, span: Span): string {
  const where = 'thread' in span ? lanes.find(({ thread }) => thread === span.thread)?.label : 'no thread';
  const name = 'name' in span ? ` ${span.name}` : '';
  return `${where}: ${span.kind}${name} ${times[span.from]}-${span.isOpen ? '' : times[span.to]}`;
}

export const briefs = (timeline: Timeline): string[] => timeline.spans.map((span) => brief(timeline, span));
