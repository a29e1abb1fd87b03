// expect: {"host":"console","outcomes":["completed"],"prints":["0","7"],"race":false}
class Program
{
    [ThreadStatic] static int user;

    static Task Main() => Task.Run(async () =>
    {
        user = 7;
        await Task.Delay(50);
        Console.WriteLine(user);
    });
}
