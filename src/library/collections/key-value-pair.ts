import type { NamedType, TypeSymbol } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import type { StructValue, Value } from '../../vm/values';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { generic } from './collection-object';

/** A pair is a `StructValue` of this type, whose fields are its key and its value. */
export function pairType(vm: Machine, [key, value]: readonly TypeSymbol[]): NamedType {
  return vm.core.named(`${generic}.KeyValuePair\`2`, key, value);
}

export const keyValuePairTypes: readonly NativeType[] = [
  defineType(generic, 'public readonly struct KeyValuePair<TKey, TValue>', 'A key with its value.', [
    hidden('private readonly TKey _key'),
    hidden('private readonly TValue _value'),
    member('public KeyValuePair(TKey key, TValue value) { _key = key; _value = value; }', 'Makes a pair.'),
    member('public TKey Key { get; }', 'The key.', (_: Call, self: StructValue): Value => self.fields[0]),
    member('public TValue Value { get; }', 'The value.', (_: Call, self: StructValue): Value => self.fields[1]),
    member(
      'public void Deconstruct(out TKey key, out TValue value) { key = _key; value = _value; }',
      'Takes it apart.',
    ),
    member('public override string ToString() => $"[{_key}, {_value}]";', 'Both, in square brackets.'),
  ]),
  defineType(generic, 'public static class KeyValuePair', 'Makes pairs.', [
    member(
      'public static KeyValuePair<TKey, TValue> Create<TKey, TValue>(TKey key, TValue value) => new KeyValuePair<TKey, TValue>(key, value);',
      'Makes a pair.',
    ),
  ]),
];
