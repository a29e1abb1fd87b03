/** What a span is called on its bar, and what it is in a sentence. */
import type { Span, Timeline } from '../../timeline/model';
import { strings } from '../strings';

const words = strings.picture;
const { labels, tell } = words;

function durationOf({ times }: Timeline, { from, to }: Span): number {
  return times[to] - times[from];
}

/** The labels that a bar can have, longest first. One that ends in a deadlock's box leaves its name to the box. */
export function labelsOf(timeline: Timeline, span: Span, hasBox = false): string[] {
  const plain = plainLabels(span, hasBox);
  const ms = durationOf(timeline, span);
  const isTimed = ms > 0 && !span.isOpen && span.kind !== 'paused' && span.kind !== 'parked';
  return isTimed ? [labels.lasting(plain[0], words.time(ms)), ...plain] : plain;
}

function plainLabels(span: Span, hasBox: boolean): string[] {
  switch (span.kind) {
    case 'running':
      // An event is known by its own name, but `Run` alone would say nothing.
      return /^(?!Task\.)\w+\.\w+$/.test(span.name) ? [span.name, span.name.split('.')[1]] : [span.name];
    case 'io':
      return span.name.includes(' ') ? [span.name, span.name.split(' ')[0]] : [span.name];
    case 'timer':
      return [span.name];
    case 'pending':
      return labels.pending(span.waitsFor);
    case 'blocked':
      return labels.blocked(span.name);
    case 'parked':
      return labels.parked;
    case 'access':
      return labels.access(span.isWrite, span.name);
    case 'crash':
      return labels.crash(span.name);
    case 'paused':
      return hasBox ? labels.stuckAtAwait : labels.paused(span.name, span.awaits);
    case 'queued':
      return hasBox ? labels.stuckIn(span.queue) : labels.queued(span.name, span.queue);
  }
}

export function describeSpan(timeline: Timeline, span: Span): string {
  const [from, to] = [span.from, span.to].map((point) => words.time(timeline.times[point]));
  const isForEver = timeline.outcome === 'deadlock' && !timeline.isCut;
  const when =
    span.isOpen && span.kind !== 'running'
      ? tell.since(from, isForEver)
      : from === to
        ? tell.at(from)
        : tell.between(from, to);
  const lane = 'thread' in span ? timeline.lanes.find(({ thread }) => thread === span.thread) : undefined;
  const steps = span.steps.length > 0 ? [tell.steps(span.steps)] : [];
  return [`${when},`, ...sentences(span, tell.thread(lane?.label ?? '')), ...steps].join(' ');
}

function sentences(span: Span, who: string): string[] {
  switch (span.kind) {
    case 'running':
      return [
        span.resumes && !span.within
          ? tell.resumes(who, span.name, span.resumes)
          : tell.runs(who, span.name, span.within),
        ...(span.printCount > 0 ? [tell.prints(span.prints, span.printCount - span.prints.length)] : []),
        ...(span.leaves ? [tell.leaves[span.leaves]] : []),
      ];
    case 'blocked':
      return [tell.blocked(who, span.name, span.within, span.waitsFor)];
    case 'parked':
      return [tell.parked(who)];
    case 'access':
      return [tell.access(who, span.isWrite, span.name)];
    case 'crash':
      return [tell.crash(who, span.name)];
    case 'timer':
    case 'io':
      return [tell.outside(span.name, span.kind === 'timer', span.awaitedBy)];
    case 'paused':
      return [tell.paused(span.name, span.awaits)];
    case 'queued':
      return [tell.queued(span.name, span.queue)];
    case 'pending':
      return [tell.pending(span.name, span.waitsFor)];
  }
}

/** The ring, or the chain, that the picture draws at its right. */
export function describeDeadlock({ deadlock }: Timeline): string | undefined {
  if (!deadlock) return undefined;
  const { chain, isCycle } = deadlock;
  const links = chain.map(({ label, relation, skipped }, index) => {
    const next = chain.at(index + 1)?.label ?? (isCycle ? chain[0].label : tell.nothing);
    return tell.link(label, words.relations[relation], skipped > 0 ? `${next}, ${words.through(skipped)}` : next);
  });
  return tell.cycle(links.join('; '));
}

/** About how many pixels a label takes. Nothing can be measured when a figure is drawn at build time. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (/[ .,:·'’|!()ijlIftr]/.test(character)) width += 3.7;
    else if (/[mwMW]/.test(character)) width += 10.2;
    else width += /[A-Z]/.test(character) ? 7.6 : character > '\u2e7f' ? 12.5 : 6.5;
  }
  return Math.ceil(width);
}
