using AwaitLab;
using Xunit;

public class SignInChecks
{
    static SignInServer Start(int staff)
    {
        var server = new SignInServer(new StaffDirectory { PasswordOf = name => $"{name}!" });
        server.Start(staff);
        return server;
    }

    static int Minimum()
    {
        ThreadPool.GetMinThreads(out int minimum, out _);
        return minimum;
    }

    [Fact(DisplayName = "Every sign-in gets a thread at once")]
    public async Task StartsAtOnce()
    {
        foreach (int staff in new[] { 10, 26 })
        {
            SignInServer server = Start(staff);
            var replies = new string[staff];
            RequestResult[] results = await Simulate.Requests(staff, 3,
                index => { replies[index] = server.SignIn($"user{index}", index == 7 ? "guess" : $"user{index}!"); });

            Assert.True(results.All(result => result.LatencyMs > 900), "Somebody was signed in without waiting for the directory to check their password.");
            int late = results.Count(result => result.QueuedMs > 400);
            Assert.True(late == 0,
                $"In an office of {staff}, {late} had to queue for a thread, one of them for {results.Max(result => result.QueuedMs)} ms. The pool's minimum was {Minimum()}.");
            for (int index = 0; index < staff; index++)
            {
                string expected = index == 7 ? "Wrong password" : $"Welcome, user{index}";
                Assert.True(replies[index] == expected, $"A sign-in should have given \"{expected}\", but gave \"{replies[index]}\".");
            }
        }
    }

    [Fact(DisplayName = "The home page answers during the rush")]
    public async Task LeavesRoom()
    {
        SignInServer server = Start(12);
        RequestResult[] results = await Simulate.Requests(13, 3, index =>
        {
            if (index < 12) server.SignIn($"user{index}", $"user{index}!");
            else server.HomePage();
        });
        Assert.True(results[12].LatencyMs < 400,
            $"While 12 people signed in, a visitor waited {results[12].LatencyMs} ms for the home page. With a minimum of {Minimum()}, no thread was left for them.");
    }

    [Fact(DisplayName = "The minimum is no more than twice the number of staff")]
    public void IsModest()
    {
        Start(10);
        Assert.True(Minimum() <= 20, $"For an office of 10, the pool's minimum was raised to {Minimum()}.");
    }

    [Fact(DisplayName = "A higher minimum is not lowered")]
    public void OnlyRaises()
    {
        ThreadPool.SetMinThreads(64, 1);
        Start(10);
        Assert.True(Minimum() >= 64, $"Another library had set the minimum to 64, and Start lowered it to {Minimum()}.");
    }
}
