public class SignInServer(StaffDirectory directory)
{
    // Called once, before the first request. An office has at least ten staff.
    public void Start(int staff)
    {
        // The maximum was never the obstacle. Only up to the minimum does the pool
        // create threads without delay. Each sign-in blocks one, and the rest of
        // the server still needs the usual one for each core.
        int needed = staff + Environment.ProcessorCount;

        // The setting belongs to the whole process, so only ever raise it.
        ThreadPool.GetMinThreads(out int minimum, out int ioMinimum);
        ThreadPool.SetMinThreads(Math.Max(minimum, needed), ioMinimum);
    }

    public string SignIn(string name, string password)
    {
        bool known = directory.Verify(name, password);
        return known ? $"Welcome, {name}" : "Wrong password";
    }

    public string HomePage() => "Today's lunch: soup";
}
