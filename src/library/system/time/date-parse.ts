/** Reads the common ways of writing a date and time, and refuses the rest. Pinned by library/date-parsing. */
import type { Machine } from '../../../vm/machine';
import { costs } from '../../costs';
import { unsupported } from '../../errors';
import { Unparsed } from '../common-members';
import { expandFormat } from './date-format';
import { type PatternPart, readPattern } from './pattern';
import {
  calendarDate,
  dateTicks,
  dayNames,
  dayOfWeek,
  isValidDate,
  isValidTime,
  maxDateTicks,
  monthNames,
  startTicks,
  sumUnits,
} from './values';

export interface ParsedMoment {
  /** Of the clock time. */
  readonly ticks: bigint;
  /** Absent if the text names no zone. */
  readonly offset: bigint | undefined;
}

type Fields = Readonly<Record<string, string | undefined>>;

const anyName = (names: readonly string[]): string => [...names, ...names.map((name) => name.slice(0, 3))].join('|');
const monthName = `(?<month>${anyName(monthNames)})`;
const zone = String.raw`(?<zone>Z|GMT|[+-]\d\d?(?::?\d\d)?)`;
const time = String.raw`(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)(?:\.(?<fraction>\d{1,7}))?)? ?(?<half>[AP]M)? ?${zone}?`;

const commonForms = [
  String.raw`(?<year>\d{4})[-/.](?<month>\d\d?)(?:[-/.](?<day>\d\d?))?`,
  String.raw`(?<month>\d\d?)[-/.](?<day>\d\d?)[-/.](?<year>\d{4}|\d\d)`,
  String.raw`(?<day>\d\d?)[ -]${monthName},?[ -](?<year>\d{4})`,
  String.raw`${monthName} (?<day>\d\d?),? (?<year>\d{4})`,
].map((date) => `(?:(?<weekday>${anyName(dayNames)}),? )?${date}(?:[ T]${time})?`);

function unrecognized(text: string): Unparsed {
  return new Unparsed(`String '${text}' was not recognized as a valid DateTime.`);
}

export function parseMoment(vm: Machine, text: string): ParsedMoment | Unparsed {
  vm.charge(costs.parseTime + text.length);
  const compact = text.trim().replace(/ +/g, ' ');
  for (const form of [...commonForms, time]) {
    const fields = new RegExp(`^${form}$`, 'i').exec(compact)?.groups;
    if (fields) return assemble(text, fields, false);
  }
  if (compact === '') return unrecognized(text);
  const word = /^[a-z]+(?![a-z.])/i.exec(text)?.[0];
  if (word && !new RegExp(`^(${anyName([...monthNames, ...dayNames])}|[AP]M|GMT|AD|[TZ])$`, 'i').test(word)) {
    return new Unparsed(
      `The string '${text}' was not recognized as a valid DateTime. There is an unknown word starting at index '0'.`,
    );
  }
  throw unsupported(`parsing the date "${text}"`);
}

const longestFormat = 200;

export function parseMomentExactly(vm: Machine, text: string, format: string): ParsedMoment | Unparsed {
  if (format.length > longestFormat) throw unsupported(`parsing with a format of over ${longestFormat} characters`);
  vm.charge(costs.parseTime + text.length);
  const parts = readPattern(vm, expandFormat(vm, format)).map(partExpression);
  const names = parts.flatMap((part) => /^\(\?<\w+>/.exec(part) ?? []);
  if (format === '' || new Set(names).size < names.length) throw unsupported(`parsing with the format "${format}"`);
  const match = new RegExp(`^${parts.join('')}$`, 'i').exec(text);
  return match ? assemble(text, match.groups ?? {}, true) : unrecognized(text);
}

const numberFields: Fields = { M: 'month', d: 'day', H: 'hour', h: 'hour', m: 'minute', s: 'second' };

function partExpression(part: PatternPart): string {
  const escaped = (text: string): string => text.replace(/\W/g, '\\$&');
  if ('literal' in part) return escaped(part.literal);
  const { symbol, count } = part;
  const named = (names: readonly string[]): string =>
    names.map((name) => (count === 3 ? name.slice(0, 3) : name)).join('|');
  if (symbol === 'M' && count > 2) return `(?<month>${named(monthNames)})`;
  if (symbol === 'd' && count > 2) return `(?<weekday>${named(dayNames)})`;
  if (numberFields[symbol]) return String.raw`(?<${numberFields[symbol]}>\d{${Math.min(count, 2)},2})`;
  if (symbol === 'y' && count % 2 === 0) return String.raw`(?<year>\d{${count}})`;
  if (symbol === 'f' && count <= 7) return String.raw`(?<fraction>\d{${count}})`;
  if (symbol === 't' && count > 1) return '(?<half>[AP]M)';
  if (symbol === 'K') return `${zone}?`;
  if (symbol === 'Z' || (symbol === 'z' && count > 2)) return zone;
  if ('yfFtzg'.includes(symbol)) throw unsupported(`parsing with "${symbol.repeat(count)}" in a date format`);
  return escaped(symbol.repeat(count));
}

function indexOfName(names: readonly string[], name: string): number {
  return names.findIndex((full) => full.toLowerCase().startsWith(name.toLowerCase()));
}

function readYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 50 ? 2000 : 1900);
}

function readOffset(text: string): bigint {
  const [, sign = '+', hours = '0', minutes = '0'] = /^([+-])(\d\d?):?(\d\d)?$/.exec(text) ?? [];
  return sumUnits('Hour', [BigInt(sign + hours), BigInt(sign + minutes)]);
}

function assemble(text: string, fields: Fields, isExact: boolean): ParsedMoment | Unparsed {
  const today = calendarDate(startTicks);
  const assumed = fields.year || fields.month || fields.day ? { ...today, month: 1, day: 1 } : today;
  const year = fields.year ? readYear(fields.year) : assumed.year;
  const month = fields.month
    ? /\d/.test(fields.month)
      ? Number(fields.month)
      : indexOfName(monthNames, fields.month) + 1
    : assumed.month;
  const day = Number(fields.day ?? assumed.day);
  const [shownHour, minute, second] = [fields.hour, fields.minute, fields.second].map((digits) => Number(digits ?? 0));
  const hour = fields.half ? (shownHour % 12) + (/p/i.test(fields.half) ? 12 : 0) : shownHour;
  if (!isValidDate(year, month, day) && !isExact) return unrecognized(text);
  if (!isValidDate(year, month, day) || !isValidTime(shownHour, minute, second)) {
    return new Unparsed(
      `The DateTime represented by the string '${text}' is not supported in calendar 'System.Globalization.GregorianCalendar'.`,
    );
  }
  const ticks =
    dateTicks(year, month, day) +
    sumUnits('Hour', [hour, minute, second]) +
    BigInt((fields.fraction ?? '').padEnd(7, '0'));
  const offset = fields.zone ? readOffset(fields.zone) : undefined;
  const universal = ticks - (offset ?? 0n);
  const contradicts =
    (fields.weekday && indexOfName(dayNames, fields.weekday) !== dayOfWeek(ticks)) || (shownHour > 12 && hour < 12);
  if (contradicts || universal < 0n || universal > maxDateTicks) throw unsupported(`parsing the date "${text}"`);
  return { ticks, offset };
}
