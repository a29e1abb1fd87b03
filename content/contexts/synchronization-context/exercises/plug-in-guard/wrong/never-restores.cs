// fails: The editor gets its own context back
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
    public override void Post(SendOrPostCallback callback, object state)
    {
        editor.Post(_ => Enter(() => callback(state)), null);
    }

    public void Enter(Action work)
    {
        SetSynchronizationContext(this);
        try
        {
            work();
        }
        catch (Exception error)
        {
            problems.Add(name, error);
        }
    }
}
