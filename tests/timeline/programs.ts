import { type RunOptions, timelineOf } from '../../src/engine';
import type { Span, Timeline } from '../../src/timeline/model';

export function draw(text: string, options: RunOptions = {}): Timeline {
  const timeline = timelineOf({ kind: 'program', files: [{ name: 'a.cs', text }], options });
  if (!timeline) throw new Error('The program does not compile.');
  return timeline;
}

/** `UI thread: blocked .Result 0-`, where a missing end means that the span is open. */
export function brief({ lanes, times }: Timeline, span: Span): string {
  const where = 'thread' in span ? lanes.find(({ thread }) => thread === span.thread)?.label : 'no thread';
  const name = 'name' in span ? ` ${span.name}` : '';
  return `${where}: ${span.kind}${name} ${times[span.from]}-${span.isOpen ? '' : times[span.to]}`;
}

export const briefs = (timeline: Timeline): string[] => timeline.spans.map((span) => brief(timeline, span));

export const hang = `string theme = LoadAsync().Result;
async Task<string> LoadAsync()
{
    await Task.Delay(300);
    return "dark";
}`;

export const locks = `object a = new(), b = new();
var first = Task.Run(() => { lock (a) { Thread.Sleep(50);
  lock (b) { } } });
var second = Task.Run(() => { lock (b) { Thread.Sleep(80);
  lock (a) { } } });
Task.WaitAll(first, second);`;

export const race = `int count = 0;
var work = Task.Run(() => { count = 1; });
await Task.Delay(50);
Console.WriteLine(count);
await work;`;

export const crowd = (count: number): string => `await Task.WhenAll(Enumerable.Range(0, ${count}).Select(Fetch));
async Task Fetch(int i) => await Task.Delay(100 + i % 400);`;

export const starved = `await Task.WhenAll(Enumerable.Range(0, 30).Select(i => Task.Run(() => Load().Result)));
async Task<int> Load() { await Task.Delay(200); return 1; }`;
