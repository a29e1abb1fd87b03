/** What all the numeric types have in common. */
import { keywordTypeNames } from '../../../compiler/symbols/core-types';
import type { NumericKeyword } from '../../../compiler/symbols/definitions';
import type { Machine } from '../../../vm/machine';
import type { Value } from '../../../vm/values';
import { costs } from '../../costs';
import { defineType, type LibraryMember, member, type NativeType } from '../../declare';
import { compareNow, hashNow } from '../../protocols';
import { formatNumber, type Numeric } from '../../text/number-format';
import { parseNumber } from '../../text/number-parse';
import {
  docs,
  formatMembers,
  type Order,
  orderInterfaces,
  orderMembers,
  parseMembers,
  Unparsed,
} from '../common-members';

export const integerKeywords = ['sbyte', 'byte', 'short', 'ushort', 'int', 'uint', 'long', 'ulong'] as const;

export const numberKeywords = [...integerKeywords, 'float', 'double', 'decimal'] as const;

export function simpleName(keyword: keyof typeof keywordTypeNames): string {
  return keywordTypeNames[keyword].replace('System.', '');
}

export function overflowMessage(keyword: NumericKeyword): string {
  const described: Partial<Record<NumericKeyword, string>> = {
    sbyte: 'a signed byte',
    byte: 'an unsigned byte',
    char: 'a character',
  };
  const name = simpleName(keyword);
  return `Value was either too large or too small for ${described[keyword] ?? `${name[0] === 'I' ? 'an' : 'a'} ${name}`}.`;
}

export function readNumber(vm: Machine, text: string, keyword: NumericKeyword, style?: number): Numeric | Unparsed {
  vm.charge(costs.parseNumber + text.length);
  const result = parseNumber(text, keyword, style);
  if (result === 'format') return new Unparsed(`The input string '${text}' was not in a correct format.`);
  return result === 'overflow' ? new Unparsed(overflowMessage(keyword), 'System.OverflowException') : result;
}

export const primitiveOrder: Order<Value> = {
  compare: ({ vm, method }, a, b) => compareNow(vm, a, b, method.owner) ?? 0,
  hash: ({ vm, method }, value) => hashNow(vm, value, method.owner) ?? 0,
};

export function defineNumber(keyword: NumericKeyword, doc: string, members: readonly LibraryMember[]): NativeType {
  const parsers = (options: string): LibraryMember[] =>
    parseMembers(keyword, `string s${options}`, (vm, text, style?: number) => readNumber(vm, text, keyword, style));
  const [parseWithStyle] = parsers(', NumberStyles style');
  return defineType(
    'System',
    `public readonly struct ${simpleName(keyword)} : ${orderInterfaces(keyword)}, IFormattable`,
    doc,
    [
      member(
        `public static ${keyword} Parse(ReadOnlySpan<char> s, IFormatProvider provider = null) => Parse(s.ToString(), provider);`,
        docs.parse,
      ),
      member(
        `public static bool TryParse(ReadOnlySpan<char> s, out ${keyword} result) => TryParse(s.ToString(), out result);`,
        docs.tryParse,
      ),
      ...members,
      ...orderMembers(keyword, primitiveOrder),
      ...formatMembers<Numeric>((vm, value, format) => formatNumber(vm, value, keyword, format)),
      ...['', ', IFormatProvider provider', ', NumberStyles style, IFormatProvider provider'].flatMap(parsers),
      parseWithStyle,
      member(`public static ${keyword} Min(${keyword} x, ${keyword} y) => Math.Min(x, y);`, 'The smaller.'),
      member(`public static ${keyword} Max(${keyword} x, ${keyword} y) => Math.Max(x, y);`, 'The larger.'),
      member(
        `public static ${keyword} Clamp(${keyword} value, ${keyword} min, ${keyword} max) => Math.Clamp(value, min, max);`,
        'The nearest value in a range.',
      ),
      ...(/^(u|byte)/.test(keyword)
        ? []
        : [member(`public static ${keyword} Abs(${keyword} value) => Math.Abs(value);`, 'Its size without its sign.')]),
    ],
  );
}
