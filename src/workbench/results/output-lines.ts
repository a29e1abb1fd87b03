import type { OutputChunk } from '../../engine/results';

/**
 * Cuts and joins chunks into one per printed line, without its line break. A line that was written in pieces is cut
 * wherever the thread or the millisecond changes, because one row can show only one of each.
 */
export function toOutputLines(output: readonly OutputChunk[]): OutputChunk[] {
  const lines: OutputChunk[] = [];
  let unfinished: OutputChunk | undefined;

  for (const chunk of output) {
    const pieces = chunk.text.split(/\r?\n/);
    pieces.forEach((text, index) => {
      const endsLine = index < pieces.length - 1;
      if (text === '' && !endsLine) return;
      if (unfinished && (text === '' || writtenTogether(unfinished, chunk))) {
        lines[lines.length - 1] = { ...unfinished, text: unfinished.text + text };
      } else {
        lines.push({ ...chunk, text });
      }
      unfinished = endsLine ? undefined : lines.at(-1);
    });
  }
  return lines;
}

function writtenTogether(first: OutputChunk, second: OutputChunk): boolean {
  return (
    first.thread === second.thread &&
    first.stream === second.stream &&
    Math.round(first.virtualMs) === Math.round(second.virtualMs)
  );
}
