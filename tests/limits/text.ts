export const repeat = (text: string, count: number): string => text.repeat(count);

export const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');
