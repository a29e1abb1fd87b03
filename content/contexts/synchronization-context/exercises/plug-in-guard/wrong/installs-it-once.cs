// fails: So is the failure of a method that a command calls after an await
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
        editor.Post(_ =>
        {
            try { callback(state); }
            catch (Exception error) { problems.Add(name, error); }
        }, null);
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
