Task<int> value = Task.FromResult(3), failed = Task.FromException<int>(new IOException("disk"));
Task canceled = Task.FromCanceled(new CancellationToken(canceled: true));
Task odd = Task.FromException(new OperationCanceledException());
Console.WriteLine($"{value.Status} {failed.Status} {canceled.Status} {odd.Status} {canceled.Exception is null}");
Console.WriteLine($"{ReferenceEquals(Task.CompletedTask, Task.CompletedTask)} {Task.Delay(0).IsCompleted} {failed.Exception!.Message}");
try { _ = Task.FromCanceled(CancellationToken.None); } catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.ParamName); }
try { _ = Task.Delay(-2); } catch (ArgumentOutOfRangeException e) { Console.WriteLine(e.Message); }
try { await (Task)null!; } catch (NullReferenceException e) { Console.WriteLine(e.Message); }
