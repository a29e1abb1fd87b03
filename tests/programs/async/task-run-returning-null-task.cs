Task task = Task.Run(() => (Task?)null);
try { await task; } catch (Exception e) { Console.WriteLine($"{task.Status} {e.GetType().Name}"); }
try { _ = Task.Run((Action)null!); } catch (ArgumentNullException e) { Console.WriteLine(e.Message); }
static Task<string?> Find(bool wrong) => wrong ? null! : Task.FromResult<string?>(null);
Console.WriteLine(await Find(false) ?? "no value");
try { await Find(true); } catch (NullReferenceException) { Console.WriteLine("no task"); }
try { new TaskCompletionSource().Task.Dispose(); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
