using System.Threading.Tasks.Dataflow;

var onward = new DataflowLinkOptions { PropagateCompletion = true };
var fetch = new TransformBlock<int, string>(async n => { await Task.Delay(50 - n * 5); return $"p{n} q{n}"; },
    new ExecutionDataflowBlockOptions { MaxDegreeOfParallelism = 3, BoundedCapacity = 4 });
var split = new TransformManyBlock<string, string>(text => text.Split(' '));
var batch = new BatchBlock<string>(4);
var print = new ActionBlock<string[]>(words => Console.WriteLine(string.Join("+", words)));
fetch.LinkTo(split, onward);
split.LinkTo(batch, onward, word => word != "q2");
split.LinkTo(DataflowBlock.NullTarget<string>());
batch.LinkTo(print, onward);
for (int n = 0; n < 7; n++) await fetch.SendAsync(n);
fetch.Complete();
await print.Completion;
Console.WriteLine($"after the end: {fetch.Post(9)} {await fetch.SendAsync(9)}");

var buffer = new BufferBlock<int>(new DataflowBlockOptions { BoundedCapacity = 2 });
Console.WriteLine($"{buffer.Post(1)} {buffer.Post(2)} {buffer.Post(3)} {buffer.Count}");
Task<bool> waiting = buffer.SendAsync(4);
Console.WriteLine($"{waiting.IsCompleted} {await buffer.ReceiveAsync()} {await waiting}");
buffer.Complete();
await foreach (int item in buffer.ReceiveAllAsync()) Console.WriteLine(item);
Console.WriteLine(await buffer.OutputAvailableAsync());
try { buffer.Receive(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
try { await new BufferBlock<int>().ReceiveAsync(TimeSpan.FromMilliseconds(20)); } catch (TimeoutException e) { Console.WriteLine(e.Message); }

var divide = new TransformBlock<int, int>(n => 10 / n);
var sink = new ActionBlock<int>(_ => { });
divide.LinkTo(sink, onward);
divide.Post(0);
try { await sink.Completion; } catch (AggregateException e) { Console.WriteLine($"{e.Message} {divide.Completion.Status} {divide.Post(1)}"); }

using var stop = new CancellationTokenSource(100);
var slow = new ActionBlock<int>(async n => { Console.WriteLine($"item {n}"); await Task.Delay(300); }, new() { CancellationToken = stop.Token });
slow.Post(1);
slow.Post(2);
try { await slow.Completion; } catch (OperationCanceledException e) { Console.WriteLine($"{e.GetType().Name} {slow.Completion.Status}"); }

var news = new BroadcastBlock<int>(n => n);
BufferBlock<int> left = new(), right = new();
news.LinkTo(left);
news.LinkTo(right);
news.Post(5);
Console.WriteLine($"{await left.ReceiveAsync()} {await right.ReceiveAsync()} {news.Receive()} {news.Receive()}");
