import type { Routine } from '../../vm/routine';
import type { ObjectValue, Value } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { defineException } from '../define-exception';
import { required, unsupported } from '../errors';
import { made } from '../text/characters';
import { applyPolicy, ignoreConditions, jsonNamespace, readSource, settingsOf } from './contract';
import { Deserializer } from './deserialize';
import { elementTypes } from './element';
import { serialize } from './serialize';
import { jsonText } from './text';

const serialization = `${jsonNamespace}.Serialization`;
const options = 'JsonSerializerOptions options = null';
const token = 'CancellationToken cancellationToken = default';

function* write({ vm, typeArguments }: Call, value: Value, given: ObjectValue, namesEnums: boolean): Routine {
  const settings = settingsOf(vm, given, namesEnums);
  return made(
    vm,
    jsonText(yield* serialize(vm, value, typeArguments[0], settings), settings.isIndented ? '' : undefined),
  );
}

function read({ vm, typeArguments }: Call, text: string | null, given: ObjectValue, namesEnums: boolean): Routine {
  const source = readSource(vm, required(vm, text, 'json'), false);
  return new Deserializer(vm, source, settingsOf(vm, given, namesEnums)).read(source.root, typeArguments[0]);
}

const serializer = defineType(
  jsonNamespace,
  'public static class JsonSerializer',
  'Turns objects into JSON and back.',
  [
    hidden('private static string Write<T>(T value, JsonSerializerOptions options, bool namesEnums)', write),
    hidden('private static T Read<T>(string json, JsonSerializerOptions options, bool namesEnums)', read),
    ...[
      [
        `string Serialize<TValue>(TValue value, ${options}) => Write(value, options ??= new(), options.Converters.Count > 0);`,
        'The JSON of a value.',
      ],
      [
        `byte[] SerializeToUtf8Bytes<TValue>(TValue value, ${options}) => Encoding.UTF8.GetBytes(Serialize(value, options));`,
        'The JSON of a value.',
      ],
      [
        `void Serialize<TValue>(Stream utf8Json, TValue value, ${options}) => utf8Json.Write(SerializeToUtf8Bytes(value, options));`,
        'Writes JSON to a stream.',
      ],
      [
        `async Task SerializeAsync<TValue>(Stream utf8Json, TValue value, ${options}, ${token}) =>
        await utf8Json.WriteAsync(SerializeToUtf8Bytes(value, options), cancellationToken).ConfigureAwait(false);`,
        'Writes JSON to a stream.',
      ],
      [
        `TValue Deserialize<TValue>(string json, ${options}) => Read<TValue>(json, options ??= new(), options.Converters.Count > 0);`,
        'Reads a value from JSON.',
      ],
      [
        `TValue Deserialize<TValue>(ReadOnlySpan<byte> utf8Json, ${options}) => Deserialize<TValue>(Encoding.UTF8.GetString(utf8Json.ToArray()), options);`,
        'Reads a value from JSON.',
      ],
      [
        `TValue Deserialize<TValue>(Stream utf8Json, ${options}) => Deserialize<TValue>(JsonStrings.Decode(Stream.Rest(utf8Json, "utf8Json")), options);`,
        'Reads a value from a stream.',
      ],
      [
        `TValue Deserialize<TValue>(this JsonElement element, ${options}) => Deserialize<TValue>(element.GetRawText(), options);`,
        'Reads a value from an element.',
      ],
      [
        `ValueTask<TValue> DeserializeAsync<TValue>(Stream utf8Json, ${options}, ${token}) =>
        new(Stream.RestAsync(utf8Json, "utf8Json", bytes => Deserialize<TValue>(JsonStrings.Decode(bytes), options), cancellationToken));`,
        'Reads a value from a stream.',
      ],
    ].map(([signature, doc]) => member(`public static ${signature}`, doc)),
  ],
);

const strings = defineType(jsonNamespace, 'internal static class JsonStrings', '', [
  hidden(`public static string Write(object value) => value switch {
    DateTime time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK"), DateTimeOffset time => time.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFzzz"),
    DateOnly day => day.ToString("yyyy-MM-dd"), Uri uri => uri.OriginalString, byte[] bytes => Convert.ToBase64String(bytes), _ => value.ToString() };`),
  hidden(`public static object Read(Type type, string text) {
    bool isDate = Regex.IsMatch(text, @"^\\d{4}-\\d\\d-\\d\\d(T\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?(Z|[-+]\\d\\d:\\d\\d)?)?$");
    try {
      if (type == typeof(DateTime)) return isDate ? DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind) : null;
      if (type == typeof(DateTimeOffset)) return isDate ? DateTimeOffset.Parse(text) : null;
      if (type == typeof(DateOnly)) return isDate && text.Length == 10 ? DateOnly.Parse(text) : null;
      if (type == typeof(TimeSpan)) return TimeSpan.Parse(text);
      if (type == typeof(Guid)) return text.Length == 36 ? Guid.Parse(text) : null;
      if (type == typeof(Uri)) return new Uri(text, UriKind.RelativeOrAbsolute);
      if (type == typeof(Version)) return Version.Parse(text);
      return type == typeof(char) ? char.Parse(text) : (object)Convert.FromBase64String(text);
    } catch (SystemException) { return null; }
  }`),
  hidden("public static string Decode(byte[] utf8) => Encoding.UTF8.GetString(utf8).TrimStart('\\uFEFF');"),
]);

const optionTypes = [
  defineType(jsonNamespace, 'public sealed class JsonSerializerOptions', 'Changes how JSON is written and read.', [
    member('public JsonSerializerOptions() { }', 'The defaults.'),
    member(
      `public JsonSerializerOptions(JsonSerializerDefaults defaults) {
        if (defaults == JsonSerializerDefaults.Web) { PropertyNameCaseInsensitive = ReadsQuotedNumbers = true; PropertyNamingPolicy = JsonNamingPolicy.CamelCase; }
      }`,
      'A set of defaults.',
    ),
    hidden('internal bool ReadsQuotedNumbers { get; set; }'),
    member('public static JsonSerializerOptions Default => new();', 'The defaults.'),
    member('public static JsonSerializerOptions Web => new(JsonSerializerDefaults.Web);', 'The defaults for the web.'),
    member('public bool WriteIndented { get; set; }', 'Whether each value gets a line.'),
    member('public bool PropertyNameCaseInsensitive { get; set; }', 'Whether names match in any case.'),
    member('public JsonNamingPolicy PropertyNamingPolicy { get; set; }', 'How properties are named.'),
    member('public JsonIgnoreCondition DefaultIgnoreCondition { get; set; }', 'Which properties are left out.'),
    member(
      'public IList<JsonConverter> Converters { get; } = new List<JsonConverter>();',
      'May hold a JsonStringEnumConverter.',
    ),
  ]),
  defineEnum(jsonNamespace, 'public enum JsonSerializerDefaults', 'Sets of options.', { General: 0, Web: 1 }),
  defineEnum(serialization, 'public enum JsonIgnoreCondition', 'When a property is left out.', ignoreConditions),
  defineType(jsonNamespace, 'public abstract class JsonNamingPolicy', 'A way of naming properties.', [
    member('protected JsonNamingPolicy() { }', 'For subclasses.'),
    ...['CamelCase', 'SnakeCaseLower'].map((name) =>
      member(
        `public static JsonNamingPolicy ${name} { get; } = new KnownNamingPolicy("${name}");`,
        'A built-in policy.',
      ),
    ),
    member('public abstract string ConvertName(string name);', 'The name in JSON.'),
  ]),
  defineType(jsonNamespace, 'internal sealed class KnownNamingPolicy : JsonNamingPolicy', '', [
    hidden('private readonly string _name'),
    hidden('public KnownNamingPolicy(string name) { _name = name; }'),
    hidden('public override string ConvertName(string name)', ({ vm }, self: ObjectValue, name: string) =>
      applyPolicy(vm.getField(self, '_name') as string, name),
    ),
  ]),
  defineType(serialization, 'public abstract class JsonConverter', 'Changes how a type is written.', [
    hidden('internal JsonConverter() { }'),
  ]),
  defineType(serialization, 'public class JsonStringEnumConverter : JsonConverter', 'Writes enums by name.', [
    member('public JsonStringEnumConverter() { }', 'Makes one.'),
  ]),
];

const web = 'options ?? JsonSerializerOptions.Web';

/** The overloads with and without options. */
function withOptions(head: string, doc: string, body: string): ReturnType<typeof member>[] {
  return [
    member(`public static async ${head}, JsonSerializerOptions options, ${token}) { ${body} }`, doc),
    member(`public static async ${head}, ${token}) { JsonSerializerOptions options = null; ${body} }`, doc),
  ];
}

const httpTypes = [
  defineType(
    'System.Net.Http.Json',
    'public static class HttpContentJsonExtensions',
    'Reads a body as JSON.',
    withOptions(
      'Task<T> ReadFromJsonAsync<T>(this HttpContent content',
      'Reads the body as a value.',
      `return JsonSerializer.Deserialize<T>(await content.ReadAsStringAsync(cancellationToken).ConfigureAwait(false), ${web});`,
    ),
  ),
  defineType(
    'System.Net.Http.Json',
    'public static class HttpClientJsonExtensions',
    'Sends and fetches JSON.',
    ['string', 'Uri'].flatMap((address) => [
      ...withOptions(
        `Task<TValue> GetFromJsonAsync<TValue>(this HttpClient client, ${address} requestUri`,
        'Fetches a value.',
        `return JsonSerializer.Deserialize<TValue>(await client.GetStringAsync(requestUri, cancellationToken).ConfigureAwait(false), ${web});`,
      ),
      ...['Post', 'Put'].flatMap((verb) =>
        withOptions(
          `Task<HttpResponseMessage> ${verb}AsJsonAsync<TValue>(this HttpClient client, ${address} requestUri, TValue value`,
          'Sends a value.',
          `return await client.${verb}Async(requestUri, JsonContent.Create(value, null, options), cancellationToken).ConfigureAwait(false);`,
        ),
      ),
    ]),
  ),
  defineType('System.Net.Http.Json', 'public sealed class JsonContent : HttpContent', 'A body of JSON.', [
    hidden('private JsonContent(byte[] bytes) : base(bytes, null) { }'),
    member(
      `public static JsonContent Create<T>(T inputValue, MediaTypeHeaderValue mediaType = null, ${options}) {
        var content = new JsonContent(JsonSerializer.SerializeToUtf8Bytes(inputValue, ${web}));
        content.Headers.ContentType = mediaType ?? new MediaTypeHeaderValue("application/json") { CharSet = "utf-8" };
        return content;
      }`,
      'Makes one of a value.',
    ),
  ]),
];

export const jsonTypes: readonly NativeType[] = [
  serializer,
  strings,
  ...optionTypes,
  ...elementTypes,
  ...httpTypes,
  defineException(
    jsonNamespace,
    'public class JsonException : Exception',
    'The JSON is malformed, or does not fit the type.',
    null,
    [
      hidden('private bool _isUnworded'),
      hidden('private static string Refuse()', () => {
        throw unsupported('the message of this JsonException');
      }),
      member('public override string Message => _isUnworded ? Refuse() : base.Message;', 'What went wrong.'),
    ],
  ),
  defineType(jsonNamespace, 'internal sealed class JsonReaderException : JsonException', ''),
];
