public class SignInServer(StaffDirectory directory)
{
    // Called once, before the first request. An office has at least ten staff.
    public void Start(int staff)
    {
        ThreadPool.GetMinThreads(out int workers, out _);
        if (workers <= staff) ThreadPool.SetMinThreads(staff * 2, staff * 2);
    }

    public string SignIn(string name, string password)
    {
        bool known = directory.Verify(name, password);
        return known ? $"Welcome, {name}" : "Wrong password";
    }

    public string HomePage() => "Today's lunch: soup";
}
