// fails: Commands run and resume on the UI thread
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
        Enter(() => callback(state));
    }

    public void Enter(Action work)
    {
        SynchronizationContext previous = Current;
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
