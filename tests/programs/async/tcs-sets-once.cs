var source = new TaskCompletionSource<string>("state");
Console.WriteLine($"{source.Task.Status} {source.Task.AsyncState} {source.TrySetResult("first")} {source.TrySetResult("second")} {source.TrySetCanceled()}");
try { source.SetException(new Exception()); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
var many = new TaskCompletionSource();
many.SetException(new Exception[] { new FormatException("one"), new IOException("two") });
try { await many.Task; } catch (Exception e) { Console.WriteLine($"{e.Message} of {many.Task.Exception!.InnerExceptions.Count}"); }
var token = new CancellationToken(true);
var canceled = new TaskCompletionSource<int>();
canceled.TrySetCanceled(token);
try { await canceled.Task; } catch (TaskCanceledException e) { Console.WriteLine($"{e.Message} {e.CancellationToken == token} {e.Task == canceled.Task}"); }
