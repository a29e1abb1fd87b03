/** How a program, support code or a check plays the outside world. */
import { scriptLimits } from '../../runtime/hosts/script';
import { defineType, hidden, member, type NativeType } from '../declare';

const clickDoc =
  'Has the user click the button after a time. The click waits its turn, and a disabled button ignores it.';
const requestsDoc = 'Sends requests to the handler at intervals, each on a pool thread, and tells how each went.';

const handlers = [
  { type: 'Func<Task>', adapter: 'index => handler()', isSynchronous: false },
  { type: 'Func<int, Task>', adapter: 'handler', isSynchronous: false },
  { type: 'Action', adapter: 'index => { handler(); return Task.CompletedTask; }', isSynchronous: true },
  { type: 'Action<int>', adapter: 'index => { handler(index); return Task.CompletedTask; }', isSynchronous: true },
];

const simulate = defineType('AwaitLab', 'public static class Simulate', 'Plays the user or the clients of a server.', [
  hidden(`private static void Limit(int value, int least, int most, string name) {
    if (value < least || value > most) throw new ArgumentOutOfRangeException(name, $"It must be from {least} to {most}, not {value}.");
  }`),
  ...[
    { type: 'System.Windows.UIElement', target: 'button.Widget.Id, null' },
    { type: 'System.Windows.Forms.Control', target: 'button.Widget.Id, null' },
    { type: 'string', target: '0, button' },
  ].map(({ type, target }) =>
    member(
      `public static void Click(${type} button, int afterMs = 0) {
        if (button == null) throw new ArgumentNullException("button");
        Limit(afterMs, 0, ${scriptLimits.ms}, "afterMs");
        Ui.Click(${target}, afterMs);
      }`,
      clickDoc,
    ),
  ),
  ...handlers.map(({ type, adapter, isSynchronous }) =>
    member(
      `public static Task<RequestResult[]> Requests(int count, int apartMs, ${type} handler) {
        Limit(count, 1, ${scriptLimits.requests}, "count");
        Limit(apartMs, 0, ${scriptLimits.ms}, "apartMs");
        if (handler == null) throw new ArgumentNullException("handler");
        return Results(Server.Send(count, apartMs, ${adapter}, ${isSynchronous}));
      }`,
      requestsDoc,
    ),
  ),
  hidden(`private static async Task<RequestResult[]> Results(Task load) {
    await load.ConfigureAwait(false);
    var results = new List<RequestResult>();
    Server.Report(load, (queuedMs, latencyMs, error) => results.Add(new RequestResult(queuedMs, latencyMs, error)));
    return results.ToArray();
  }`),
]);

export const simulateTypes: readonly NativeType[] = [
  simulate,
  defineType('AwaitLab', 'public sealed class RequestResult', 'How a request went.', [
    hidden(
      'internal RequestResult(int queuedMs, int latencyMs, Exception error) { QueuedMs = queuedMs; LatencyMs = latencyMs; Error = error; }',
    ),
    member('public int QueuedMs { get; }', 'How long it waited for a pool thread before its handler began.'),
    member('public int LatencyMs { get; }', 'The time from its arrival to its response.'),
    member('public Exception Error { get; }', 'What made it fail, or null.'),
  ]),
];
