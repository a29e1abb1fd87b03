import type { JSX } from 'preact';
import type { Token } from './code';

/** A part of one line, by offsets from 0, and the class that it gets. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly look: string;
}

/** A coloured line with stretches marked in it. Where they overlap, the first counts. */
export function Stretches({
  tokens,
  stretches,
}: {
  tokens: readonly Token[];
  stretches: readonly Stretch[];
}): JSX.Element {
  const edges = stretches.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b);
  const parts: JSX.Element[] = [];
  let offset = 0;
  for (const [text, kind] of tokens) {
    const tokenStart = offset;
    const tokenEnd = offset + text.length;
    for (const edge of new Set([...edges.filter((each) => each > tokenStart && each < tokenEnd), tokenEnd])) {
      const look = stretches.find(({ start, end }) => start <= offset && offset < end)?.look ?? '';
      parts.push(<span class={`${kind} ${look}`}>{text.slice(offset - tokenStart, edge - tokenStart)}</span>);
      offset = edge;
    }
  }
  return <>{parts}</>;
}
