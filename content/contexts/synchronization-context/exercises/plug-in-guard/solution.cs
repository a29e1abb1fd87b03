public class PlugInRunner(ProblemList problems)
{
    // Called on the UI thread.
    public void Run(string name, Action command)
    {
        new PlugInContext(name, SynchronizationContext.Current, problems).Enter(command);
    }
}

class PlugInContext(string name, SynchronizationContext editor, ProblemList problems)
    : SynchronizationContext
{
    // Continuations arrive here, and so do the exceptions of async void methods, as
    // callbacks that throw. The editor's context gets them to the UI thread.
    public override void Post(SendOrPostCallback callback, object state)
    {
        editor.Post(_ => Enter(() => callback(state)), null);
    }

    public void Enter(Action work)
    {
        SynchronizationContext previous = Current;

        // Posting does not fill the slot. Without this, whatever a continuation
        // awaits or calls would capture the editor's context, and escape.
        SetSynchronizationContext(this);
        try
        {
            work();
        }
        catch (Exception error)
        {
            problems.Add(name, error);
        }
        finally
        {
            SetSynchronizationContext(previous);
        }
    }
}
