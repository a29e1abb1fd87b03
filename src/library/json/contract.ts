/** How a C# type maps to JSON: the options, the properties that count, and the library types that are text. */
import { hasAttribute, type PropertyDefinition } from '../../compiler/symbols/definitions';
import { interfacesOf } from '../../compiler/symbols/subtyping';
import { asLibraryType } from '../../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../../compiler/symbols/types';
import { sizes } from '../../vm/limits';
import type { Machine } from '../../vm/machine';
import { Thrown } from '../../vm/routine';
import { NativeStruct, type ObjectValue } from '../../vm/values';
import { unsupported } from '../errors';
import { bindingFlags, findMembers } from '../reflection/lookup';
import { typeText } from '../system/type-names';
import { type Json, JsonSource, Malformed, positionText } from './text';

export const jsonNamespace = 'System.Text.Json';

export const ignoreConditions = { Never: 0, WhenWritingDefault: 2, WhenWritingNull: 3 } as const;

export interface Settings {
  readonly isIndented: boolean;
  readonly ignoresCase: boolean;
  readonly readsQuotedNumbers: boolean;
  readonly namesEnums: boolean;
  readonly ignoreCondition: number;
  rename(name: string): string;
}

export class ElementValue extends NativeStruct {
  constructor(
    readonly source: JsonSource | undefined,
    readonly node: Json | undefined,
  ) {
    super();
  }
}

export function applyPolicy(policy: string, name: string): string {
  if (policy === 'CamelCase') return name.replace(/^\p{Lu}(\p{Lu}(?!\P{Lu}))*/u, (head) => head.toLowerCase());
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '_').toLowerCase();
}

export function settingsOf(vm: Machine, options: ObjectValue, namesEnums: boolean): Settings {
  const policy = vm.getField(options, 'PropertyNamingPolicy') as ObjectValue | null;
  if (policy && policy.type.definition.role !== 'library') throw unsupported('a JsonNamingPolicy of your own');
  return {
    isIndented: vm.getField(options, 'WriteIndented') === true,
    ignoresCase: vm.getField(options, 'PropertyNameCaseInsensitive') === true,
    readsQuotedNumbers: vm.getField(options, 'ReadsQuotedNumbers') === true,
    ignoreCondition: vm.getField(options, 'DefaultIgnoreCondition') as number,
    namesEnums,
    rename: (name) => (policy ? applyPolicy(vm.getField(policy, '_name') as string, name) : name),
  };
}

export interface Property {
  readonly owner: NamedType;
  readonly definition: PropertyDefinition;
  readonly type: TypeSymbol;
  readonly jsonName: string;
}

export function propertiesOf(type: TypeSymbol, settings: Settings): Property[] {
  if (
    type.kind !== 'named' ||
    (type.definition.role === 'library' && !type.definition.isAnonymous && type.keyword !== 'object')
  )
    throw unsupported(`${typeText(type)} as JSON`);
  const found = findMembers(type, 'property', bindingFlags.Public | bindingFlags.Instance);
  const holders = [type.definition, ...type.definition.members, ...found.map(({ definition }) => definition)];
  for (const { name, args } of holders.flatMap(({ attributes }) => attributes)) {
    const isKnown = name === 'JsonPropertyName' || (name === 'JsonIgnore' && args.length === 0);
    if (name.startsWith('Json') && !isKnown) throw unsupported(`this use of the attribute [${name}]`);
  }
  return found
    .filter(({ definition }) => definition.parameters.length === 0 && !hasAttribute(definition, 'JsonIgnore'))
    .map(({ owner, definition }) => ({
      owner,
      definition,
      type: definition.type.substitute(owner.substitution),
      jsonName: givenName(definition) ?? settings.rename(definition.name),
    }));
}

function givenName({ attributes }: PropertyDefinition): string | undefined {
  const value = attributes.find(({ name }) => name === 'JsonPropertyName')?.args[0]?.value;
  if (!value) return undefined;
  if (value.kind === 'literal' && value.literal.type === 'string') return value.literal.value;
  throw unsupported('[JsonPropertyName] with anything but a string literal');
}

const textTypes = ['DateTime', 'DateTimeOffset', 'DateOnly', 'TimeSpan', 'Guid', 'Uri', 'Version', 'Char'];

/** Whether it is written as a string, by the library's class `JsonStrings`. */
export function isWrittenAsText(type: TypeSymbol): boolean {
  if (type.kind === 'array') return type.element.keyword === 'byte';
  return textTypes.some((name) => asLibraryType(type, `System.${name}`));
}

export function elementTypeOf(vm: Machine, type: TypeSymbol): TypeSymbol | undefined {
  return [type, ...interfacesOf(vm.core, type)]
    .map((each) => asLibraryType(each, 'System.Collections.Generic.IEnumerable`1'))
    .find(Boolean)?.typeArguments[0];
}

/** The type of its pairs, if it is a dictionary. */
export function pairTypeOf(vm: Machine, type: TypeSymbol): NamedType | undefined {
  const isDictionary = [type, ...interfacesOf(vm.core, type)].some((each) =>
    ['IDictionary', 'IReadOnlyDictionary'].some((name) => asLibraryType(each, `System.Collections.Generic.${name}\`2`)),
  );
  return isDictionary ? asLibraryType(elementTypeOf(vm, type), 'System.Collections.Generic.KeyValuePair`2') : undefined;
}

/** An exception whose message we do not know can be caught, but refuses to be read. */
export function jsonError(vm: Machine, message: string | undefined, name = 'JsonException'): Thrown {
  const exception = vm.newException(`${jsonNamespace}.${name}`, message ?? '');
  vm.setField(exception, '_isUnworded', message === undefined);
  return new Thrown(exception);
}

export function readSource(vm: Machine, text: string, isDocument: boolean): JsonSource {
  vm.charge(text.length * 4);
  try {
    return new JsonSource(text, () => vm.spend(sizes.entry + sizes.object));
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const message = error.reason && `${error.reason} ${isDocument ? '' : 'Path: $ | '}${positionText(text, error.at)}`;
    throw jsonError(vm, message, isDocument ? 'JsonReaderException' : 'JsonException');
  }
}
