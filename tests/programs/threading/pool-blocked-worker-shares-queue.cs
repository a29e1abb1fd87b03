// A worker that blocks on a task hands its own queue over, newest first and ahead of the global queue.
ThreadPool.SetMinThreads(1, 1);
ThreadPool.SetMaxThreads(1, 1);
using var done = new CountdownEvent(3);
void Queue(string name, bool isLocal) =>
    ThreadPool.QueueUserWorkItem(text => { Console.WriteLine(text); done.Signal(); }, name, isLocal);
ThreadPool.QueueUserWorkItem(_ =>
{
    Queue("global", false);
    Queue("local 1", true);
    Queue("local 2", true);
    new TaskCompletionSource().Task.Wait(50);
});
done.Wait();
