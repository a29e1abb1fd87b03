static Task<int> DownloadAsync(Downloader downloader, string name)
{
    var source = new TaskCompletionSource<int>();
    EventHandler<(int Size, Exception? Error)>? handler = null;
    handler = (_, e) => { downloader.Completed -= handler; if (e.Error != null) source.SetException(e.Error); else source.SetResult(e.Size); };
    downloader.Completed += handler;
    downloader.Begin(name);
    return source.Task;
}
var shared = new Downloader();
Console.WriteLine(await DownloadAsync(shared, "report"));
try { await DownloadAsync(shared, ""); } catch (IOException e) { Console.WriteLine(e.Message); }

class Downloader
{
    public event EventHandler<(int Size, Exception? Error)>? Completed;
    public void Begin(string name) => ThreadPool.QueueUserWorkItem(_ => Completed?.Invoke(this, (name.Length, name == "" ? new IOException("no name") : null)));
}
