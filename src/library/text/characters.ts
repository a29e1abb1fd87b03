import type { Machine } from '../../vm/machine';
import type { ArrayValue, Value } from '../../vm/values';
import { chargeText, isWhiteSpace } from './comparison';

/** A `char`, a `char[]` or a string. */
export type Characters = number | ArrayValue | string;

export function asText(value: Characters | null | undefined): string {
  if (typeof value === 'number') return String.fromCharCode(value);
  return typeof value === 'string'
    ? value
    : (value?.items ?? []).map((code) => String.fromCharCode(code as number)).join('');
}

export function charArray(vm: Machine, text: string): ArrayValue {
  vm.charge(text.length);
  return vm.newArray(
    vm.core.of('char'),
    Array.from({ length: text.length }, (_, index): Value => text.charCodeAt(index)),
  );
}

/** Accounts for a string that was just made. */
export function made(vm: Machine, text: string): string {
  vm.checkLength(text.length);
  chargeText(vm, text.length);
  vm.spend(text.length >> 2);
  return text;
}

export function repeated(vm: Machine, text: string, count: number): string {
  vm.checkLength(text.length * count);
  return made(vm, text.repeat(count));
}

export function joined(vm: Machine, parts: readonly string[], separator: string): string {
  vm.charge(parts.length);
  vm.checkLength(parts.reduce((length, part) => length + part.length + separator.length, 0));
  return made(vm, parts.join(separator));
}

/** Without the characters of `set` at the chosen ends, or without white space if the set is empty. */
export function trimmed(text: string, set = '', trimsStart = true, trimsEnd = true): string {
  const isTrimmed = (index: number): boolean =>
    set === '' ? isWhiteSpace(text.charCodeAt(index)) : set.includes(text[index]);
  let start = 0;
  let end = text.length;
  while (trimsStart && start < end && isTrimmed(start)) start++;
  while (trimsEnd && start < end && isTrimmed(end - 1)) end--;
  return text.slice(start, end);
}
