/** Dates and times as text in the invariant culture. Pinned by library/date-formats. */
import type { Machine } from '../../../vm/machine';
import { fractionDigits, invalidPattern, padded, readPattern } from './pattern';
import {
  calendarDate,
  component,
  DateTimeOffsetValue,
  type DateTimeValue,
  dateTimeKinds,
  dayNames,
  dayOfWeek,
  monthNames,
} from './values';

export type Moment = DateTimeValue | DateTimeOffsetValue;

const longDate = 'dddd, dd MMMM yyyy';

/** By letter. Of `M`, `O`, `R` and `Y` the small letter means the same. */
const standardPatterns: Readonly<Record<string, string | undefined>> = {
  d: 'MM/dd/yyyy',
  D: longDate,
  f: `${longDate} HH:mm`,
  F: `${longDate} HH:mm:ss`,
  g: 'MM/dd/yyyy HH:mm',
  G: 'MM/dd/yyyy HH:mm:ss',
  M: 'MMMM dd',
  O: "yyyy-MM-dd'T'HH:mm:ss.fffffffK",
  R: "ddd, dd MMM yyyy HH:mm:ss 'GMT'",
  s: "yyyy-MM-dd'T'HH:mm:ss",
  t: 'HH:mm',
  T: 'HH:mm:ss',
  u: "yyyy-MM-dd HH:mm:ss'Z'",
  U: `${longDate} HH:mm:ss`,
  Y: 'yyyy MMMM',
};

export function expandFormat(vm: Machine, format: string): string {
  if (format.length !== 1) return format;
  const pattern = standardPatterns['mory'.includes(format) ? format.toUpperCase() : format];
  if (!pattern) throw invalidPattern(vm);
  return pattern;
}

export function formatMoment(vm: Machine, moment: Moment, format: string | null): string {
  if (!(moment instanceof DateTimeOffsetValue)) return formatCustom(vm, moment, expandFormat(vm, format || 'G'));
  if (format === 'U') throw invalidPattern(vm);
  const isUniversal = format === 'u' || format === 'r' || format === 'R';
  const shown = isUniversal ? new DateTimeOffsetValue(moment.ticks - moment.offset, 0n) : moment;
  return formatCustom(vm, shown, expandFormat(vm, format || 'MM/dd/yyyy HH:mm:ss zzz'));
}

function formatCustom(vm: Machine, moment: Moment, pattern: string): string {
  let text = '';
  for (const part of readPattern(vm, pattern)) {
    const next = 'literal' in part ? part.literal : formatPart(vm, moment, part.symbol, part.count);
    // A fraction that is left out takes its point with it.
    text = next === '' && 'symbol' in part && part.symbol === 'F' ? text.replace(/\.$/, '') : text + next;
  }
  return text;
}

function formatPart(vm: Machine, moment: Moment, symbol: string, count: number): string {
  const { ticks } = moment;
  const number = (value: number): string => padded(value, Math.min(count, 2));
  const name = (full: string): string => (count === 3 ? full.slice(0, 3) : full);
  switch (symbol) {
    case 'y':
      return padded(calendarDate(ticks).year % (count <= 2 ? 100 : Infinity), count);
    case 'M':
      return count <= 2 ? number(calendarDate(ticks).month) : name(monthNames[calendarDate(ticks).month - 1]);
    case 'd':
      return count <= 2 ? number(calendarDate(ticks).day) : name(dayNames[dayOfWeek(ticks)]);
    case 'H':
      return number(component(ticks, 'Hour'));
    case 'h':
      return number(component(ticks, 'Hour') % 12 || 12);
    case 'm':
      return number(component(ticks, 'Minute'));
    case 's':
      return number(component(ticks, 'Second'));
    case 'f':
    case 'F':
      return fractionDigits(vm, ticks, symbol, count);
    case 't':
      return (component(ticks, 'Hour') < 12 ? 'AM' : 'PM').slice(0, count);
    case 'g':
      return 'A.D.';
    case 'z':
      return offsetText(moment, count);
    case 'K':
      return zoneText(moment).repeat(count);
    default:
      return symbol.repeat(count);
  }
}

function offsetText(moment: Moment, count: number): string {
  const offset = moment instanceof DateTimeOffsetValue ? moment.offset : 0n;
  const hours = padded(Math.abs(component(offset, 'Hour')), Math.min(count, 2));
  return `${offset < 0n ? '-' : '+'}${hours}${count > 2 ? `:${padded(Math.abs(component(offset, 'Minute')), 2)}` : ''}`;
}

function zoneText(moment: Moment): string {
  if (moment instanceof DateTimeOffsetValue || moment.kind === dateTimeKinds.Local) return offsetText(moment, 3);
  return moment.kind === dateTimeKinds.Utc ? 'Z' : '';
}
