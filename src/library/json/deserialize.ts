import type { Method } from '../../compiler/symbols/method';
import { isSubtype } from '../../compiler/symbols/subtyping';
import {
  acceptsNull,
  asLibraryType,
  enumUnderlying,
  integerKeyword,
  isValueType,
  methodsNamed,
  numericKeyword,
  withoutNullable,
} from '../../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import type { Routine, Thrown } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { unsupported } from '../errors';
import { parseEnum } from '../system/enum-text';
import { typeObject } from '../system/type';
import { typeText } from '../system/type-names';
import { numberStyles, parseNumber } from '../text/number-parse';
import {
  ElementValue,
  elementTypeOf,
  isWrittenAsText,
  jsonError,
  jsonNamespace,
  type Property,
  pairTypeOf,
  propertiesOf,
  type Settings,
} from './contract';
import { type Json, type JsonSource, positionText } from './text';

type JsonObject = Extract<Json, { kind: 'Object' }>;

/** The number that the text spells, if the type can hold it. */
export function readNumber(text: string, type: TypeSymbol): Value | undefined {
  const keyword = numericKeyword(enumUnderlying(type) ?? type);
  if (!keyword || !/^-?\d/.test(text) || (integerKeyword(enumUnderlying(type) ?? type) && !/^-?\d+$/.test(text)))
    return undefined;
  const number = parseNumber(text, keyword, numberStyles.Float);
  return typeof number === 'string' ? undefined : number;
}

function pathTo(path: string, name: string): string {
  return /[. '/"[\]()\t\n\r\\]/.test(name) ? `${path}['${name}']` : `${path}.${name}`;
}

export class Deserializer {
  constructor(
    private readonly vm: Machine,
    private readonly source: JsonSource,
    private readonly settings: Settings,
  ) {}

  /** `blamed` is the type that an error names, which for a constructor's argument is the type being made. */
  *read(node: Json, declared: TypeSymbol, path = '$', blamed = declared): Routine {
    const { vm } = this;
    vm.charge(20);
    const type = withoutNullable(declared);
    const elementType = vm.core.named(`${jsonNamespace}.JsonElement`);
    if (node.kind === 'Null' && acceptsNull(declared)) return null;
    if (type === elementType) return new ElementValue(this.source, node);
    if (type.keyword === 'object') return vm.box(new ElementValue(this.source, node), elementType);
    const isSimple = type.keyword || enumUnderlying(type) || isWrittenAsText(type);
    const value = isSimple ? yield* this.readSimple(node, type) : yield* this.readComposite(node, type, path);
    if (value === undefined) throw this.mismatch(node, blamed, path);
    return value;
  }

  private mismatch(node: Json, type: TypeSymbol, path: string): Thrown {
    const { start, end } = this.source.placeOf(node);
    const position = positionText(this.source.text, 'text' in node ? end : start + 1);
    return jsonError(
      this.vm,
      `The JSON value could not be converted to ${typeText(type)}. Path: ${path} | ${position}`,
    );
  }

  private *readSimple(node: Json, type: TypeSymbol, settings = this.settings): Routine<Value | undefined> {
    const { vm } = this;
    if (type.keyword === 'bool') return node.kind === 'True' ? true : node.kind === 'False' ? false : undefined;
    if (node.kind === 'Number' && type.keyword !== 'char') return readNumber(node.text, type);
    if (node.kind !== 'String') return undefined;
    if (type.keyword === 'string') return node.text;
    if (isWrittenAsText(type)) {
      const read = vm.findMethod(vm.core.named(`${jsonNamespace}.JsonStrings`), 'Read', 2);
      const boxed = yield* vm.call(read, typeObject(vm, type), node.text);
      return boxed === null ? undefined : vm.cast(boxed, type);
    }
    if (!enumUnderlying(type)) return settings.readsQuotedNumbers ? readNumber(node.text, type) : undefined;
    const named = settings.namesEnums ? parseEnum(vm, node.text, type as NamedType, true) : 'format';
    return typeof named === 'string' ? undefined : named;
  }

  private *readComposite(node: Json, type: TypeSymbol, path: string): Routine<Value | undefined> {
    const { vm } = this;
    const pair = pairTypeOf(vm, type);
    const element = elementTypeOf(vm, type);
    if (pair || !element) {
      if (node.kind !== 'Object') return undefined;
      return pair ? yield* this.readDictionary(node, type, pair, path) : yield* this.readObject(node, type, path);
    }
    if (node.kind !== 'Array') return undefined;
    const items: Value[] = [];
    for (const item of node.items) items.push(yield* this.read(item, element, `${path}[${items.length}]`));
    if (type.kind === 'array') return vm.newArray(element, items);
    const [list, concrete] = yield* this.newCollection(type, ['List`1', 'HashSet`1'], [element]);
    for (const item of items) yield* vm.call(vm.findMethod(concrete, 'Add', 1), list, item);
    return list;
  }

  private *newCollection(
    type: TypeSymbol,
    names: readonly string[],
    typeArguments: readonly TypeSymbol[],
  ): Routine<[Value, NamedType]> {
    const { vm } = this;
    const concrete = names
      .map((name) => vm.core.named(`System.Collections.Generic.${name}`, ...typeArguments))
      .find((candidate) => isSubtype(vm.core, candidate, type));
    if (!concrete) throw unsupported(`reading ${typeText(type)} from JSON`);
    return [yield* vm.construct(vm.findMethod(concrete, '.ctor', 0)), concrete];
  }

  private *readDictionary(node: JsonObject, type: TypeSymbol, pair: NamedType, path: string): Routine {
    const [keyType, valueType] = pair.typeArguments;
    const [dictionary, concrete] = yield* this.newCollection(
      type,
      ['Dictionary`2', 'SortedDictionary`2'],
      pair.typeArguments,
    );
    const forKeys = { ...this.settings, namesEnums: true, readsQuotedNumbers: true };
    for (const [text, member] of node.members) {
      const key = yield* this.readSimple({ kind: 'String', text }, keyType, forKeys);
      if (key === undefined) throw jsonError(this.vm, undefined);
      const value = yield* this.read(member, valueType, pathTo(path, text));
      yield* this.vm.call(this.vm.findMethod(concrete, 'set_Item', 2), dictionary, key, value);
    }
    return dictionary;
  }

  private *readObject(node: JsonObject, type: TypeSymbol, path: string): Routine {
    const { vm, settings } = this;
    const properties = propertiesOf(type, settings);
    const create = constructorOf(type);
    const passed = create.parameters.map(({ name, defaultValue }) => {
      const property = properties.find(({ definition }) => definition.name.toLowerCase() === name.toLowerCase());
      if (!property)
        throw unsupported(`reading ${typeText(type)} from JSON, since its parameter '${name}' has no property`);
      return { property, hasDefault: defaultValue !== undefined && !isDefaultOfType(defaultValue) };
    });
    const fold = (name: string): string => (settings.ignoresCase ? name.toUpperCase() : name);
    const values = new Map<Property, Value>();
    for (const [name, member] of node.members) {
      const property = properties.find(({ jsonName }) => fold(jsonName) === fold(name));
      const isPassed = passed.some((each) => each.property === property);
      if (!property || !(isPassed || property.definition.setter?.accessibility === 'public')) continue;
      values.set(
        property,
        yield* this.read(member, property.type, pathTo(path, name), isPassed ? type : property.type),
      );
    }
    if (properties.some((property) => property.definition.isRequired && !values.has(property)))
      throw jsonError(vm, undefined);
    const args = passed.map(({ property, hasDefault }) => {
      if (hasDefault && !values.has(property))
        throw unsupported("a parameter's default value for a member that the JSON lacks");
      const value = values.get(property) ?? vm.defaultOf(property.type);
      values.delete(property);
      return value;
    });
    if (values.size > 0 && isValueType(type)) throw unsupported("setting a struct's properties from JSON");
    const instance = yield* vm.construct(create, ...args);
    for (const [{ owner, definition }, value] of values)
      if (definition.setter) yield* vm.callVirtual(owner.method(definition.setter), type, instance, value);
    return instance;
  }
}

function isDefaultOfType(value: NonNullable<Method['parameters'][number]['defaultValue']>): boolean {
  return (
    value.kind === 'literal' &&
    (!('value' in value.literal) || (!value.literal.value && value.literal.type !== 'string'))
  );
}

function constructorOf(type: TypeSymbol): Method {
  const all =
    type.kind === 'named' && !type.definition.isAbstract && !asLibraryType(type, 'System.Object')
      ? methodsNamed(type, '.ctor')
      : [];
  const usable = all.filter(({ definition }) => definition.accessibility === 'public');
  const found = usable.length === 1 ? usable[0] : usable.find(({ parameters }) => parameters.length === 0);
  if (!found) throw unsupported(`reading ${typeText(type)} from JSON, since it has no one constructor to use`);
  return found;
}
