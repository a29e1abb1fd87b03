export const number = (value: number): string => value.toLocaleString('en');

export const rounded = (value: number): string => number(Math.round(value));

export const counted = (count: number, noun: string): string => `${rounded(count)} ${noun}${count === 1 ? '' : 's'}`;
