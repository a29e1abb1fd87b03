/** Pinned by library/time-span. */
import type { Machine } from '../../../vm/machine';
import { costs } from '../../costs';
import { unsupported } from '../../errors';
import { Unparsed } from '../common-members';
import { fractionDigits, invalidPattern, padded, readPattern } from './pattern';
import { component, isValidTime, sumUnits, ticksPer, type Unit } from './values';

const symbolUnits: Readonly<Record<string, Unit | undefined>> = { d: 'Day', h: 'Hour', m: 'Minute', s: 'Second' };

export function formatTimeSpan(vm: Machine, ticks: bigint, format: string | null): string {
  const size = ticks < 0n ? -ticks : ticks;
  if (format && format.length > 1) return formatCustom(vm, size, format);
  const hasDays = size >= ticksPer.Day;
  const hasFraction = size % ticksPer.Second !== 0n;
  const draw = (pattern: string): string =>
    (ticks < 0n ? '-' : '') + formatCustom(vm, size, pattern.replace(/[:.]/g, '\\$&'));
  switch (format || 'c') {
    case 'c':
    case 't':
    case 'T':
      return draw(`${hasDays ? 'd.' : ''}hh:mm:ss${hasFraction ? '.fffffff' : ''}`);
    case 'g':
      return draw(`${hasDays ? 'd:' : ''}h:mm:ss${hasFraction ? '.FFFFFFF' : ''}`);
    case 'G':
      return draw('d:hh:mm:ss.fffffff');
    default:
      throw invalidPattern(vm);
  }
}

function formatCustom(vm: Machine, size: bigint, pattern: string): string {
  const parts = readPattern(vm, pattern).map((part) => {
    if ('literal' in part) return part.literal;
    if (part.symbol === 'f' || part.symbol === 'F') return fractionDigits(vm, size, part.symbol, part.count);
    const unit = symbolUnits[part.symbol];
    if (!unit || part.count > (unit === 'Day' ? 8 : 2)) throw invalidPattern(vm);
    return padded(component(size, unit), part.count);
  });
  return parts.join('');
}

export function parseTimeSpan(vm: Machine, text: string): bigint | Unparsed {
  vm.charge(costs.parseTime + text.length);
  const match = /^(-?)(?:(\d+)|(?:(\d+)(?:\.|:(?=\d+:\d+:)))?(\d+):(\d+)(?::(\d+)(?:\.(\d{1,7}))?)?)$/.exec(
    text.trim(),
  );
  if (!match) {
    if (/^[\d\s.:-]+$/.test(text) && text.includes(':')) throw unsupported(`TimeSpan.Parse of "${text}"`);
    return new Unparsed(`String '${text}' was not recognized as a valid TimeSpan.`);
  }
  const [, sign, onlyDays, days, hours = '0', minutes = '0', seconds, fraction] = match;
  // Three numbers whose first is too large for an hour are days, hours and minutes.
  const startsWithDays = !days && seconds && !fraction && Number(hours) > 23;
  const counts = startsWithDays
    ? [hours, minutes, seconds, '0']
    : [onlyDays ?? days ?? '0', hours, minutes, seconds ?? '0'];
  const size = sumUnits('Day', counts.map(BigInt)) + BigInt((fraction ?? '').padEnd(7, '0'));
  const ticks = sign ? -size : size;
  if (isValidTime(Number(counts[1]), Number(counts[2]), Number(counts[3])) && BigInt.asIntN(64, ticks) === ticks)
    return ticks;
  return new Unparsed(
    `The TimeSpan string '${text}' could not be parsed because at least one of the numeric components is out of range or contains too many digits.`,
    'System.OverflowException',
  );
}
