/** The current request, as classic ASP.NET and ASP.NET Core each tell it. */
import { defineType, hidden, member, type NativeType } from '../../declare';

const classic = 'System.Web';
const core = 'Microsoft.AspNetCore.Http';

const statusCode = member('public int StatusCode { get; set; } = 200;', 'The status of the response.');

const classicTypes = [
  defineType(classic, 'public sealed class HttpContext', 'A request to classic ASP.NET.', [
    hidden('private HttpContext(int number) { Request = new HttpRequest(number); }'),
    member(
      'public static HttpContext Current { get => (HttpContext)Server.ContextOf(true, number => new HttpContext(number)); set => Server.Assign(value); }',
      'The request whose context this thread is in. Null inside `Task.Run` and after `ConfigureAwait(false)`.',
    ),
    member('public IDictionary Items { get; } = new Hashtable();', 'Values that last as long as the request.'),
    member('public HttpRequest Request { get; }', 'What was asked.'),
    member('public HttpResponse Response { get; } = new HttpResponse();', 'The answer.'),
    member(
      'public System.Web.SessionState.HttpSessionState Session { get; } = new System.Web.SessionState.HttpSessionState();',
      'The values of this client.',
    ),
  ]),
  defineType(classic, 'public sealed class HttpRequest', 'What a client asked.', [
    hidden('internal HttpRequest(int number) { RawUrl = "/request/" + number; }'),
    member('public string RawUrl { get; }', '`/request/` and the number of the request.'),
    member('public string Path => RawUrl;', 'The same.'),
    member('public string HttpMethod => "GET";', 'Always `GET`.'),
  ]),
  defineType(classic, 'public sealed class HttpResponse', 'The answer to a request.', [
    hidden('internal HttpResponse() { }'),
    statusCode,
    member('public void Write(object obj) { Console.Write(obj); }', 'Writes to the output.'),
  ]),
  defineType(
    `${classic}.SessionState`,
    'public sealed class HttpSessionState',
    'The values of one client. Each request comes from another.',
    [
      hidden('private readonly Hashtable values = new Hashtable();'),
      hidden('internal HttpSessionState() { }'),
      member(
        'public object this[string name] { get => values[name]; set => values[name] = value; }',
        'The value with a name, or null.',
      ),
    ],
  ),
];

const coreTypes = [
  defineType(core, 'public class HttpContext', 'A request to ASP.NET Core.', [
    hidden(
      'internal HttpContext(int number) { TraceIdentifier = "request-" + number; Request = new HttpRequest(number); }',
    ),
    hidden(
      'internal static HttpContext Current => (HttpContext)Server.ContextOf(false, number => new HttpContext(number));',
    ),
    member('public string TraceIdentifier { get; set; }', '`request-` and the number of the request.'),
    member(
      'public IDictionary<object, object> Items { get; } = new ItemsDictionary();',
      'Values that last as long as the request.',
    ),
    member(
      'public CancellationToken RequestAborted { get; set; }',
      'No client hangs up here, unless you set a token of your own.',
    ),
    member('public HttpRequest Request { get; }', 'What was asked.'),
    member('public HttpResponse Response { get; } = new HttpResponse();', 'The answer.'),
  ]),
  defineType(
    core,
    'internal sealed class ItemsDictionary : Dictionary<object, object>, IDictionary<object, object>',
    '',
    [
      hidden(
        'object IDictionary<object, object>.this[object key] { get => TryGetValue(key, out object value) ? value : null; set => this[key] = value; }',
      ),
    ],
  ),
  defineType(core, 'public class HttpRequest', 'What a client asked.', [
    hidden('internal HttpRequest(int number) { Path = "/request/" + number; }'),
    member('public string Path { get; }', '`/request/` and the number of the request.'),
    member('public string Method => "GET";', 'Always `GET`.'),
  ]),
  defineType(core, 'public class HttpResponse', 'The answer to a request.', [
    hidden('internal HttpResponse() { }'),
    statusCode,
    member(
      'public Task WriteAsync(string text, CancellationToken cancellationToken = default) { Console.Write(text); return Task.CompletedTask; }',
      'Writes to the output.',
    ),
  ]),
  defineType(core, 'public interface IHttpContextAccessor', 'Finds the current request.', [
    member('HttpContext HttpContext { get; }', 'The current request, or null.'),
  ]),
  defineType(
    core,
    'public class HttpContextAccessor : IHttpContextAccessor',
    'Finds the current request, as an `AsyncLocal` would.',
    [
      member(
        'public HttpContext HttpContext => Microsoft.AspNetCore.Http.HttpContext.Current;',
        'The request that started this code, on any thread. Null once it has ended.',
      ),
    ],
  ),
];

export const httpContextTypes: readonly NativeType[] = [...classicTypes, ...coreTypes];
