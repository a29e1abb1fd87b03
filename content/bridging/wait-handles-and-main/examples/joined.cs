var thread = new Thread(async () => await SignInAsync());
thread.Start();
thread.Join();
Console.WriteLine("Uploading");

async Task SignInAsync()
{
    try
    {
        Console.WriteLine("Signing in");
        await Task.Delay(800);
        Console.WriteLine("Signed in");
    }
    finally { Console.WriteLine("Password wiped"); }
}
