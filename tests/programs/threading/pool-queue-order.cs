// A worker takes its own queue newest first, and only then the global queue, oldest first.
ThreadPool.SetMinThreads(1, 1);
ThreadPool.SetMaxThreads(1, 1);
using var done = new CountdownEvent(5);
void Queue(string name, bool isLocal) =>
    ThreadPool.QueueUserWorkItem(text => { Console.WriteLine(text); done.Signal(); }, name, isLocal);
ThreadPool.QueueUserWorkItem(_ =>
{
    Queue("global 1", false);
    Queue("local 1", true);
    Queue("local 2", true);
    Queue("global 2", false);
    Queue("local 3", true);
});
done.Wait();
