import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { textNow, textOf } from '../protocols';
import { aligned } from '../text/composite-format';
import { fieldsEqual, fieldsHash, memberwiseClone } from './fields';
import { referenceHash, unwrapNullable } from './object';
import { typeObject } from './type';

function formatHole(
  { vm, typeArguments: [type] }: Call,
  value: Value,
  alignment: number,
  format: string | null,
): string | Routine<string> {
  const text = textNow(vm, value, type, format);
  if (text !== undefined) return aligned(vm, text, alignment);
  return (function* (): Routine<string> {
    return aligned(vm, yield* textOf(vm, value, type, format), alignment);
  })();
}

/** What the compiler lowers language features to. */
const intrinsics = defineType('System.Runtime.CompilerServices', 'internal static class Intrinsics', '', [
  hidden(
    'public static string Text<T>(T value)',
    ({ vm, typeArguments: [type] }, value: Value) => textNow(vm, value, type) ?? textOf(vm, value, type),
  ),
  hidden('public static string Format<T>(T value, int alignment, string format)', formatHole),
  hidden('public static Type TypeOf<T>()', ({ vm, typeArguments }) => typeObject(vm, typeArguments[0])),
  hidden(`public static T[] SubArray<T>(T[] array, Range range) {
    if (array == null) throw new ArgumentNullException("array");
    var bounds = range.GetOffsetAndLength(array.Length);
    var part = new T[bounds.Length];
    Array.Copy(array, bounds.Offset, part, 0, bounds.Length);
    return part;
  }`),
  hidden(`public static void Spread<TTarget, T>(TTarget target, IEnumerable<T> items, Action<TTarget, T> add) {
    foreach (T item in items) add(target, item);
  }`),
  hidden('public static ref T Same<T>(ref T variable) => ref variable;'),
  hidden('public static T Clone<T>(T value)', ({ vm }, value: Value) => memberwiseClone(vm, value)),
  hidden('public static bool FieldsEqual(object a, object b)', ({ vm }, a: Value, b: Value) => fieldsEqual(vm, a, b)),
  hidden('public static int FieldsHash(object a)', ({ vm }, value: Value) => fieldsHash(vm, value)),
  hidden('public static T Unwrap<T>(T? value) where T : struct', ({ vm }, value: Value) => unwrapNullable(vm, value)),
  hidden('public static Exception NoMatch(object value) => new SwitchExpressionException(value);'),
]);

export const intrinsicTypes: readonly NativeType[] = [
  intrinsics,
  defineType('System.Runtime.CompilerServices', 'public static class RuntimeHelpers', 'Services of the runtime.', [
    member('public static int GetHashCode(object o)', 'The hash code of its identity.', referenceHash),
  ]),
];
