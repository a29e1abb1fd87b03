import { defineType, hidden, member, type NativeType } from '../declare';

const namespace = 'System.Net.Http.Headers';
const entry = 'KeyValuePair<string, IEnumerable<string>>';

const headers = defineType(
  namespace,
  `public abstract class HttpHeaders : IEnumerable<${entry}>`,
  'Named values that travel with a message.',
  [
    hidden(
      'private readonly List<(string Name, List<object> Values)> _entries = new List<(string Name, List<object> Values)>();',
    ),
    hidden(
      'private int IndexOf(string name) => _entries.FindIndex(entry => string.Equals(entry.Name, name, StringComparison.OrdinalIgnoreCase));',
    ),
    hidden(`internal void Append(string name, object value) {
    if (!Contains(name)) _entries.Add((name, new List<object>()));
    _entries[IndexOf(name)].Values.Add(value);
  }`),
    hidden('internal object Get(string name) => Contains(name) ? _entries[IndexOf(name)].Values[0] : null;'),
    hidden('internal void Set(string name, object value) { Remove(name); if (value != null) Append(name, value); }'),
    hidden(`internal void AddMissing(HttpHeaders defaults) {
    foreach (var entry in defaults._entries) if (!Contains(entry.Name)) _entries.Add((entry.Name, new List<object>(entry.Values)));
  }`),
    hidden(`internal static string Dump(HttpHeaders headers, HttpContent content) {
    string lines = headers.ToString() + content?.Headers.ToString();
    return $"Content: {content?.GetType().ToString() ?? "<null>"}, Headers:\\n{{\\n{(lines == "" ? "" : "  " + lines.TrimEnd().Replace("\\n", "\\n  ") + "\\n")}}}";
  }`),
    member('public void Add(string name, string value) => Append(name, value ?? "");', 'Adds a value under a name.'),
    member(
      'public bool TryAddWithoutValidation(string name, string value) { Add(name, value); return true; }',
      'Adds a value under a name.',
    ),
    member('public bool Contains(string name) => IndexOf(name) >= 0;', 'Whether it has the name.'),
    member(
      'public bool Remove(string name) { int at = IndexOf(name); if (at >= 0) _entries.RemoveAt(at); return at >= 0; }',
      'Removes a name.',
    ),
    member('public void Clear() => _entries.Clear();', 'Removes every header.'),
    member(
      `public bool TryGetValues(string name, out IEnumerable<string> values) {
      values = Contains(name) ? _entries[IndexOf(name)].Values.ConvertAll(value => value.ToString()).ToArray() : null;
      return values != null;
    }`,
      'The values of a name, if it has any.',
    ),
    member(
      'public IEnumerable<string> GetValues(string name) => TryGetValues(name, out var values) ? values : throw new InvalidOperationException("The given header was not found.");',
      'The values of a name.',
    ),
    member(
      `public IEnumerator<${entry}> GetEnumerator() { foreach (var entry in _entries) yield return new ${entry}(entry.Name, GetValues(entry.Name)); }`,
      'Starts a pass over the headers.',
    ),
    hidden('IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();'),
    member(
      `public override string ToString() {
      string text = "";
      foreach (var header in this) text += $"{header.Key}: {string.Join(", ", header.Value)}\\n";
      return text;
    }`,
      'A line for each header.',
    ),
  ],
);

export const headerTypes: readonly NativeType[] = [
  headers,
  defineType(namespace, 'public sealed class HttpRequestHeaders : HttpHeaders', 'The headers of a request.', [
    hidden('internal HttpRequestHeaders() { }'),
    member(
      `public AuthenticationHeaderValue Authorization {
        get => Get("Authorization") is string text ? AuthenticationHeaderValue.Parse(text) : (AuthenticationHeaderValue)Get("Authorization");
        set => Set("Authorization", value);
      }`,
      'The credentials.',
    ),
    member(
      'public HttpHeaderValueCollection<MediaTypeWithQualityHeaderValue> Accept => new HttpHeaderValueCollection<MediaTypeWithQualityHeaderValue>(this, "Accept");',
      'The media types that are wanted.',
    ),
  ]),
  defineType(namespace, 'public sealed class HttpResponseHeaders : HttpHeaders', 'The headers of a response.', [
    hidden('internal HttpResponseHeaders() { }'),
  ]),
  defineType(namespace, 'public sealed class HttpContentHeaders : HttpHeaders', 'The headers that describe a body.', [
    hidden('private readonly HttpContent _content'),
    hidden('internal HttpContentHeaders(HttpContent content) { _content = content; }'),
    member(
      `public MediaTypeHeaderValue ContentType {
        get => Get("Content-Type") is string text ? new MediaTypeHeaderValue(text) : (MediaTypeHeaderValue)Get("Content-Type");
        set => Set("Content-Type", value);
      }`,
      'What kind of body it is.',
    ),
    member(
      `public long? ContentLength {
        get {
          if (!Contains("Content-Length")) Set("Content-Length", _content.KnownLength);
          return Contains("Content-Length") ? long.Parse(Get("Content-Length").ToString()) : (long?)null;
        }
        set => Set("Content-Length", value);
      }`,
      'The size of the body in bytes, if known.',
    ),
  ]),
  defineType(namespace, 'public sealed class HttpHeaderValueCollection<T>', 'The values of one header.', [
    hidden('private readonly HttpHeaders _headers'),
    hidden('private readonly string _name'),
    hidden(
      'internal HttpHeaderValueCollection(HttpHeaders headers, string name) { _headers = headers; _name = name; }',
    ),
    member('public void Add(T item) => _headers.Append(_name, item);', 'Adds a value.'),
    member('public void Clear() => _headers.Remove(_name);', 'Removes every value.'),
    member(
      'public override string ToString() => _headers.TryGetValues(_name, out var values) ? string.Join(", ", values) : "";',
      'The values, with commas.',
    ),
  ]),
  defineType(namespace, 'public class AuthenticationHeaderValue', 'A scheme, such as Bearer, with its credentials.', [
    member('public AuthenticationHeaderValue(string scheme) { Scheme = scheme; }', 'Makes one with no credentials.'),
    member(
      'public AuthenticationHeaderValue(string scheme, string parameter) { Scheme = scheme; Parameter = parameter; }',
      'Makes one.',
    ),
    member(
      `public static AuthenticationHeaderValue Parse(string input) {
        int space = input.IndexOf(' ');
        return space < 0 ? new AuthenticationHeaderValue(input) : new AuthenticationHeaderValue(input.Substring(0, space), input.Substring(space + 1));
      }`,
      'Reads one from text.',
    ),
    member('public string Scheme { get; }', 'The scheme.'),
    member('public string Parameter { get; }', 'The credentials.'),
    member(
      'public override string ToString() => string.IsNullOrEmpty(Parameter) ? Scheme : Scheme + " " + Parameter;',
      'As it is sent.',
    ),
  ]),
  defineType(namespace, 'public class MediaTypeHeaderValue', 'A media type, such as application/json.', [
    member('public MediaTypeHeaderValue(string mediaType) { MediaType = mediaType; }', 'Makes one.'),
    member('public string MediaType { get; set; }', 'The type.'),
    member('public string CharSet { get; set; }', 'The encoding of text.'),
    member(
      'public override string ToString() => CharSet == null ? MediaType : MediaType + "; charset=" + CharSet;',
      'As it is sent.',
    ),
  ]),
  defineType(
    namespace,
    'public sealed class MediaTypeWithQualityHeaderValue : MediaTypeHeaderValue',
    'A media type that is wanted.',
    [member('public MediaTypeWithQualityHeaderValue(string mediaType) : base(mediaType) { }', 'Makes one.')],
  ),
];
