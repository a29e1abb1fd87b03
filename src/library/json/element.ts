/** Reading JSON without a type to put it in. */
import type { Machine } from '../../vm/machine';
import type { Ref, Value } from '../../vm/values';
import { untypedEnumerator } from '../collections/enumerator';
import { type Call, defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { indexOutOfRange, invalidOperation, required } from '../errors';
import { ElementValue, jsonNamespace, readSource } from './contract';
import { readNumber } from './deserialize';
import type { Json } from './text';

const kinds = { Undefined: 0, Object: 1, Array: 2, String: 3, Number: 4, True: 5, False: 6, Null: 7 } as const;

type OfKind<Kind> = Json & { readonly kind: Kind };

function expect<Kind extends Json['kind']>(
  vm: Machine,
  { node }: ElementValue,
  kind: Kind,
  name: string = kind,
): OfKind<Kind> {
  if (!node) throw invalidOperation(vm, 'Operation is not valid due to the current state of the object.');
  if (node.kind === kind) return node as OfKind<Kind>;
  throw invalidOperation(
    vm,
    `The requested operation requires an element of type '${name}', but the target element has type '${node.kind}'.`,
  );
}

function rawText({ source, node }: ElementValue): string {
  if (!source || !node) return '';
  const { start, end } = source.placeOf(node);
  return source.text.slice(start, end);
}

function tryGetProperty({ vm }: Call, self: ElementValue, name: string | null, variable: Ref): boolean {
  const found = expect(vm, self, 'Object').members.findLast(([key]) => key === required(vm, name, 'propertyName'));
  variable.set(new ElementValue(self.source, found?.[1]));
  return found !== undefined;
}

const numberReaders = Object.entries({
  Int32: 'int',
  Int64: 'long',
  Double: 'double',
  Single: 'float',
  Decimal: 'decimal',
}).flatMap(([name, keyword]) => [
  member(
    `public bool TryGet${name}(out ${keyword} value)`,
    'Its number, if that fits.',
    ({ vm, method }, self: ElementValue, variable: Ref) => {
      const { type } = method.parameters[0];
      const number = readNumber(expect(vm, self, 'Number').text, type);
      variable.set(number ?? vm.defaultOf(type));
      return number !== undefined;
    },
  ),
  member(
    `public ${keyword} Get${name}() => TryGet${name}(out var value) ? value : throw new FormatException();`,
    'Its number.',
  ),
]);

function enumerator(name: string, item: string): NativeType {
  return defineType('', `public struct ${name}Enumerator : IEnumerable<${item}>`, 'The parts of an element.', [
    hidden(`private readonly IEnumerable<${item}> _items`),
    hidden(`internal ${name}Enumerator(IEnumerable<${item}> items) { _items = items; }`),
    member(`public IEnumerator<${item}> GetEnumerator() => _items.GetEnumerator();`, 'Starts a pass over them.'),
    untypedEnumerator,
  ]);
}

const element = defineType(
  jsonNamespace,
  'public readonly struct JsonElement',
  'A value in a JSON document.',
  [
    hidden('internal static JsonElement Root(string json)', ({ vm }, text: string | null) => {
      const source = readSource(vm, required(vm, text, 'json'), true);
      return new ElementValue(source, source.root);
    }),
    member(
      'public JsonValueKind ValueKind { get; }',
      'What sort of value it is.',
      (_, { node }: ElementValue) => kinds[node?.kind ?? 'Undefined'],
    ),
    member(
      'public bool TryGetProperty(string propertyName, out JsonElement value)',
      'Looks a member up without throwing.',
      tryGetProperty,
    ),
    member(
      'public JsonElement GetProperty(string propertyName) => TryGetProperty(propertyName, out var value) ? value : throw new KeyNotFoundException();',
      'The member with a name.',
    ),
    member(
      'public int GetArrayLength()',
      'How many items it holds.',
      ({ vm }, self: ElementValue) => expect(vm, self, 'Array').items.length,
    ),
    member(
      'public JsonElement this[int index] { get; }',
      'The item at an index.',
      ({ vm }, self: ElementValue, index: number): Value => {
        const item = expect(vm, self, 'Array').items[index];
        if (!item) throw indexOutOfRange(vm);
        return new ElementValue(self.source, item);
      },
    ),
    member(
      'public int GetPropertyCount()',
      'How many members it has.',
      ({ vm }, self: ElementValue) => expect(vm, self, 'Object').members.length,
    ),
    hidden(
      'private JsonElement MemberAt(int index, out string name)',
      ({ vm }, self: ElementValue, index: number, name: Ref) => {
        const [key, value] = expect(vm, self, 'Object').members[index];
        name.set(key);
        return new ElementValue(self.source, value);
      },
    ),
    member(
      'public ArrayEnumerator EnumerateArray() { var self = this; return new ArrayEnumerator(Enumerable.Select(Enumerable.Range(0, GetArrayLength()), i => self[i])); }',
      'Its items.',
    ),
    member(
      `public ObjectEnumerator EnumerateObject() {
        var self = this;
        return new ObjectEnumerator(Enumerable.Select(Enumerable.Range(0, GetPropertyCount()), i => new JsonProperty(self.MemberAt(i, out string name), name)));
      }`,
      'Its members.',
    ),
    member('public string GetString()', 'Its string, or null.', ({ vm }, self: ElementValue) =>
      self.node?.kind === 'Null' ? null : expect(vm, self, 'String').text,
    ),
    member('public bool GetBoolean()', 'Whether it is true.', ({ vm }, self: ElementValue) =>
      self.node?.kind === 'False' ? false : expect(vm, self, 'True', 'Boolean').kind === 'True',
    ),
    ...numberReaders,
    ...['DateTime', 'DateTimeOffset', 'Guid'].map((name) =>
      member(
        `public ${name} Get${name}() => (${name})(JsonStrings.Read(typeof(${name}), GetString()) ?? throw new FormatException());`,
        'Reads its string.',
      ),
    ),
    member('public string GetRawText()', 'Its JSON, as it was written.', (_, self: ElementValue) => rawText(self)),
    member('public JsonElement Clone() => this;', 'One that outlives its document.'),
    member(
      `public override string ToString() => ValueKind switch {
        JsonValueKind.String => GetString(), JsonValueKind.Null => "", JsonValueKind.True or JsonValueKind.False => ValueKind.ToString(), _ => GetRawText() };`,
      'Its string, or else its JSON.',
    ),
  ],
  {
    defaultValue: () => new ElementValue(undefined, undefined),
    nested: [enumerator('Array', 'JsonElement'), enumerator('Object', 'JsonProperty')],
  },
);

export const elementTypes: readonly NativeType[] = [
  element,
  defineEnum(jsonNamespace, 'public enum JsonValueKind : byte', 'The sorts of JSON value.', kinds),
  defineType(jsonNamespace, 'public readonly struct JsonProperty', 'A member of a JSON object.', [
    hidden('internal JsonProperty(JsonElement value, string name) { Name = name; Value = value; }'),
    member('public string Name { get; }', 'Its name.'),
    member('public JsonElement Value { get; }', 'Its value.'),
  ]),
  defineType(jsonNamespace, 'public sealed class JsonDocument : IDisposable', 'Parsed JSON.', [
    hidden('private JsonDocument(string json) { RootElement = JsonElement.Root(json); }'),
    member('public JsonElement RootElement { get; }', 'The outermost value.'),
    member('public static JsonDocument Parse(string json) => new JsonDocument(json);', 'Reads one from text.'),
    member(
      `public static Task<JsonDocument> ParseAsync(Stream utf8Json, CancellationToken cancellationToken = default) =>
        Stream.RestAsync(utf8Json, "utf8Json", bytes => Parse(JsonStrings.Decode(bytes)), cancellationToken);`,
      'Reads one from a stream.',
    ),
    member('public void Dispose() { }', 'Ends its use.'),
  ]),
];
