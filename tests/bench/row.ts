/** One line of the benchmark's table. */
export interface Row {
  readonly work: string;
  readonly reach: string;
  readonly measured: string;
  /** Undefined if the peer could not be run. */
  readonly holds: boolean | undefined;
  /** Markdown that is printed below the table. */
  readonly details?: string;
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export const whole = (number: number): string => Math.round(number).toLocaleString('en-US');

export const inMs = (ms: number): string => `${ms < 10 ? ms.toFixed(1) : whole(ms)} ms`;

export const times = (ratio: number): string => `${ratio < 100 ? ratio.toFixed(1) : whole(ratio)} times`;

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
