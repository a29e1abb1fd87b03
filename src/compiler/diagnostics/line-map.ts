export interface Position {
  readonly line: number;
  readonly column: number;
}

const lineBreak = /\r\n|[\r\n\u0085\u2028\u2029]/g;

/** Turns offsets into lines and columns, both from 1, breaking lines where C# does. */
export class LineMap {
  private readonly lineStarts: number[] = [0];

  constructor(text: string) {
    for (const match of text.matchAll(lineBreak)) this.lineStarts.push(match.index + match[0].length);
  }

  lineAt(offset: number): number {
    let low = 0;
    let high = this.lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, column: offset - this.lineStarts[line - 1] + 1 };
  }
}
