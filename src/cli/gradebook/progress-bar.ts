const barWidth = 24;

type Stream = Pick<NodeJS.WriteStream, 'write'> & { readonly isTTY?: boolean; readonly columns?: number };

/** A terminal gets one line that is drawn again. A log gets a line for each quarter of the work. */
export function progressBar(stream: Stream, total: number): (done: number) => void {
  const startedAt = Date.now();
  let [drawnAt, quarter] = [0, -1];
  return (done) => {
    const now = Date.now();
    const filled = Math.floor((barWidth * done) / total);
    const bar = `Grading [${'#'.repeat(filled).padEnd(barWidth, '-')}] ${done}/${total}`;
    if (!stream.isTTY) {
      const reached = Math.floor((4 * done) / total);
      if (reached > quarter) stream.write(`${bar}\n`);
      quarter = reached;
    } else if (done === total) stream.write(`\r${bar}\x1b[K\n`);
    else if (now - drawnAt >= 100) {
      drawnAt = now;
      const seconds = Math.ceil(((now - startedAt) / 1000 / done) * (total - done));
      const left =
        done < 10 ? '' : `, about ${seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left`;
      stream.write(`\r${(bar + left).slice(0, (stream.columns || 80) - 1)}\x1b[K`);
    }
  };
}
