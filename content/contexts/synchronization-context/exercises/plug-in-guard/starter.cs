public class PlugInRunner(ProblemList problems)
{
    // Called on the UI thread.
    public void Run(string name, Action command)
    {
        try
        {
            command();
        }
        catch (Exception error)
        {
            problems.Add(name, error);
        }
    }
}

// Not used yet.
class PlugInContext(string name, SynchronizationContext editor, ProblemList problems)
    : SynchronizationContext
{
    public override void Post(SendOrPostCallback callback, object state)
    {
        editor.Post(callback, state);
    }

    private void Report(Exception error) => problems.Add(name, error);
}
