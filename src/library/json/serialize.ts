import { asLibraryType, enumUnderlying, numericKeyword, withoutNullable } from '../../compiler/symbols/type-facts';
import type { TypeSymbol } from '../../compiler/symbols/types';
import { sizes } from '../../vm/limits';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { Reference, Value } from '../../vm/values';
import { unsupported } from '../errors';
import { equal, textOf, toItems } from '../protocols';
import {
  type ElementValue,
  elementTypeOf,
  ignoreConditions,
  isWrittenAsText,
  jsonError,
  jsonNamespace,
  pairTypeOf,
  propertiesOf,
  type Settings,
} from './contract';
import { type Json, maxDepth } from './text';

/** A value is written as its declared type, unless that is `object`. */
export function* serialize(
  vm: Machine,
  value: Value,
  declared: TypeSymbol,
  settings: Settings,
  depth = 0,
): Routine<Json> {
  // Each call into C# comes back through a generator for every level.
  vm.charge(20 + depth * 20);
  vm.spend(sizes.entry);
  if (value === null) return { kind: 'Null', text: 'null' };
  if (depth >= maxDepth) throw jsonError(vm, undefined);
  const type = withoutNullable(declared);
  const actual = type.keyword === 'object' ? vm.typeOf(value as Reference) : type;
  if (actual !== type) return yield* serialize(vm, vm.cast(value, actual), actual, settings, depth);
  const simple = yield* serializeSimple(vm, value, type, settings);
  if (simple) return counted(vm, simple);

  const inner = (item: Value, itemType: TypeSymbol): Routine<Json> =>
    serialize(vm, item, itemType, settings, depth + 1);
  const members: [string, Json][] = [];
  const pair = pairTypeOf(vm, type);
  const element = elementTypeOf(vm, type);
  if (pair) {
    for (const item of yield* toItems(vm, vm.box(value, type), pair)) {
      const [keyType, valueType] = pair.typeArguments;
      const key = yield* vm.call(vm.findMethod(pair, 'get_Key', 0), item);
      const name = yield* serializeSimple(vm, key, keyType, { ...settings, namesEnums: true });
      if (name?.kind !== 'String' && name?.kind !== 'Number') throw unsupported('a dictionary with such keys as JSON');
      members.push([name.text, yield* inner(yield* vm.call(vm.findMethod(pair, 'get_Value', 0), item), valueType)]);
    }
  } else if (element) {
    const items: Json[] = [];
    for (const item of yield* toItems(vm, vm.box(value, type), element)) items.push(yield* inner(item, element));
    return { kind: 'Array', items };
  } else {
    for (const { owner, definition, type: itemType, jsonName } of propertiesOf(type, settings)) {
      if (definition.getter?.accessibility !== 'public') continue;
      const item = yield* vm.callVirtual(owner.method(definition.getter), type, value);
      if (!(yield* isLeftOut(vm, item, itemType, settings))) members.push([jsonName, yield* inner(item, itemType)]);
    }
  }
  return { kind: 'Object', members };
}

/** One long string may be written many times, so the text is paid for before it is joined. */
function counted(vm: Machine, node: Json): Json {
  if ('text' in node) vm.spend(node.text.length >> 1);
  return node;
}

function* isLeftOut(vm: Machine, value: Value, type: TypeSymbol, { ignoreCondition }: Settings): Routine<boolean> {
  if (ignoreCondition === ignoreConditions.WhenWritingNull) return value === null;
  return ignoreCondition === ignoreConditions.WhenWritingDefault && (yield* equal(vm, value, vm.defaultOf(type), type));
}

function* serializeSimple(vm: Machine, value: Value, type: TypeSymbol, settings: Settings): Routine<Json | undefined> {
  if (type.keyword === 'string') return { kind: 'String', text: value as string };
  if (type.keyword === 'bool') return { kind: value ? 'True' : 'False', text: `${value}` };
  if (isWrittenAsText(type)) {
    const write = vm.findMethod(vm.core.named(`${jsonNamespace}.JsonStrings`), 'Write', 1);
    return { kind: 'String', text: (yield* vm.call(write, vm.box(value, type))) as string };
  }
  if (asLibraryType(type, `${jsonNamespace}.JsonElement`)) return (value as ElementValue).node;
  if (!numericKeyword(type) && !enumUnderlying(type)) return undefined;
  if (typeof value === 'number' && !Number.isFinite(value)) throw unsupported('NaN or an infinity as JSON');
  const text = yield* textOf(vm, value, settings.namesEnums ? type : (enumUnderlying(type) ?? type));
  return { kind: /^[-\d]/.test(text) ? 'Number' : 'String', text };
}
