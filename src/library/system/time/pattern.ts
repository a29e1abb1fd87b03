import type { Machine } from '../../../vm/machine';
import type { Thrown } from '../../../vm/routine';
import { costs } from '../../costs';
import { formatError } from '../../errors';

/** A run of one character in a custom time format, or text that is quoted or escaped. */
export type PatternPart = { readonly symbol: string; readonly count: number } | { readonly literal: string };

export function invalidPattern(vm: Machine): Thrown {
  return formatError(vm, 'Input string was not in a correct format.');
}

export function readPattern(vm: Machine, pattern: string): PatternPart[] {
  vm.charge(costs.formatTime + 10 * pattern.length);
  const pieces = pattern.match(/(['"])(?:\\.|(?!\1)[^\\])*\1|\\.|%[^%]|(.)\2*/gs) ?? [];
  return pieces.map((piece) => {
    const [first] = piece;
    if (first === "'" || first === '"') {
      if (piece.length < 2)
        throw formatError(vm, `Cannot find a matching quote character for the character '${first}'.`);
      return { literal: piece.slice(1, -1).replace(/\\(.)/gs, '$1') };
    }
    if (piece === '\\' || /^%+$/.test(piece)) throw invalidPattern(vm);
    if (first === '\\') return { literal: piece[1] };
    return first === '%' ? { symbol: piece[1], count: 1 } : { symbol: first, count: piece.length };
  });
}

export function padded(value: number | bigint, width: number): string {
  return String(value).padStart(width, '0');
}

/** The fraction of a second for a run of `f`, or of `F`, which drops trailing zeros. */
export function fractionDigits(vm: Machine, ticks: bigint, symbol: string, count: number): string {
  if (count > 7) throw invalidPattern(vm);
  const digits = padded(ticks % 10_000_000n, 7).slice(0, count);
  return symbol === 'F' ? digits.replace(/0+$/, '') : digits;
}
