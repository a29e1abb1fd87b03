var source = new TaskCompletionSource();
int main = Environment.CurrentManagedThreadId;
async Task<bool> ResumesOnMain() { await source.Task; return Environment.CurrentManagedThreadId == main; }
Task<bool>[] waiters = [ResumesOnMain(), ResumesOnMain(), ResumesOnMain()];
source.SetResult();
Console.WriteLine(string.Join(" ", Task.WhenAll(waiters).Result));
