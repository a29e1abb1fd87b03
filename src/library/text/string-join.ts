/** The members of `String` that build text from values. */
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { type Call, type LibraryMember, member } from '../declare';
import { required } from '../errors';
import { forEach, textNow, textOf } from '../protocols';
import { asText, type Characters, joined } from './characters';
import { formatArguments, formatParameters } from './composite-format';

/** The sequence is the method's last parameter: an array or an `IEnumerable<T>`. */
function* join({ vm, method }: Call, separator: Characters | null, sequence: Value): Routine<string> {
  const { name, type } = method.parameters[method.parameters.length - 1];
  const element = type.kind === 'array' ? type.element : type.kind === 'named' ? type.typeArguments[0] : type;
  const parts: string[] = [];
  function* addSlowly(item: Value): Routine<void> {
    parts.push(yield* textOf(vm, item, element));
  }
  yield* forEach(vm, required(vm, sequence, name), element, (item) => {
    const text = textNow(vm, item, element);
    if (text === undefined) return addSlowly(item);
    vm.checkLength(parts.push(text));
    return undefined;
  });
  return joined(vm, parts, asText(separator));
}

function* concatEach({ vm }: Call, ...values: Value[]): Routine<string> {
  const parts: string[] = [];
  for (const value of values) parts.push(yield* textOf(vm, value, vm.core.of('object')));
  return joined(vm, parts, '');
}

function numbered(prefix: string, count: number): string {
  return Array.from({ length: count }, (_, index) => prefix + index).join(', ');
}

const joinDoc = 'The texts of the values, with a separator between them.';
const concatDoc = 'The texts of the values, one after another.';

export const stringJoinMembers: readonly LibraryMember[] = [
  ...['string', 'char'].flatMap((type) => [
    member(`public static string Join(${type} separator, params string[] value)`, joinDoc, join),
    member(`public static string Join(${type} separator, params object[] values)`, joinDoc, join),
    member(`public static string Join<T>(${type} separator, IEnumerable<T> values)`, joinDoc, join),
    member(
      `public static string Join(${type} separator, string[] value, int startIndex, int count) =>
        Join(separator, value[startIndex..(startIndex + count)]);`,
      joinDoc,
    ),
  ]),
  member('public static string Join(string separator, IEnumerable<string> values)', joinDoc, join),
  ...[
    '(params string[] values)',
    '(params object[] args)',
    '(IEnumerable<string> values)',
    '<T>(IEnumerable<T> values)',
  ].map((rest) =>
    member(`public static string Concat${rest}`, concatDoc, (call, values: Value) => join(call, '', values)),
  ),
  ...[1, 2, 3].flatMap((count) => [
    member(`public static string Concat(${numbered('object arg', count)})`, concatDoc, concatEach),
    member(`public static string Concat(${numbered('string str', count + 1)})`, concatDoc, concatEach),
  ]),
  ...['', 'IFormatProvider provider, '].flatMap((provider) =>
    formatParameters.map((parameters) =>
      member(
        `public static string Format(${provider}${parameters})`,
        'Fills in {0}, {1} and so on.',
        (call, ...values: Value[]) => formatArguments(call, values),
      ),
    ),
  ),
];
