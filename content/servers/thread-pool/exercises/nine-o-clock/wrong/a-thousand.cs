// fails: The minimum is no more than twice the number of staff
public class SignInServer(StaffDirectory directory)
{
    // Called once, before the first request. An office has at least ten staff.
    public void Start(int staff)
    {
        // Plenty of threads for the morning rush.
        ThreadPool.SetMinThreads(1000, 1000);
    }

    public string SignIn(string name, string password)
    {
        bool known = directory.Verify(name, password);
        return known ? $"Welcome, {name}" : "Wrong password";
    }

    public string HomePage() => "Today's lunch: soup";
}
