// fails: Every sign-in gets a thread at once
public class SignInServer(StaffDirectory directory)
{
    // Called once, before the first request. An office has at least ten staff.
    public void Start(int staff)
    {
        // Plenty of threads for the morning rush.
        ThreadPool.SetMaxThreads(1000, 1000);
    }

    public string SignIn(string name, string password)
    {
        bool known = Task.Run(() => directory.Verify(name, password)).Result;
        return known ? $"Welcome, {name}" : "Wrong password";
    }

    public string HomePage() => "Today's lunch: soup";
}
