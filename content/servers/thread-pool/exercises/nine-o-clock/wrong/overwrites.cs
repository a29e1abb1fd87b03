// fails: A higher minimum is not lowered
public class SignInServer(StaffDirectory directory)
{
    // Called once, before the first request. An office has at least ten staff.
    public void Start(int staff)
    {
        ThreadPool.SetMinThreads(staff + 4, 1);
    }

    public string SignIn(string name, string password)
    {
        bool known = directory.Verify(name, password);
        return known ? $"Welcome, {name}" : "Wrong password";
    }

    public string HomePage() => "Today's lunch: soup";
}
