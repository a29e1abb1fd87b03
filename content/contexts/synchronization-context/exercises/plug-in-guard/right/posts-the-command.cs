public class PlugInRunner(ProblemList problems)
{
    public void Run(string name, Action command)
    {
        var dispatcher = System.Windows.Threading.Dispatcher.CurrentDispatcher;
        new PlugInContext(name, dispatcher, problems).Post(_ => command(), null);
    }
}

class PlugInContext(string name, System.Windows.Threading.Dispatcher dispatcher, ProblemList problems)
    : SynchronizationContext
{
    public override void Post(SendOrPostCallback callback, object state)
    {
        // The dispatcher gives every message a fresh context, so there is nothing to restore.
        dispatcher.InvokeAsync(() =>
        {
            SetSynchronizationContext(this);
            try { callback(state); }
            catch (Exception error) { problems.Add(name, error); }
        });
    }
}
