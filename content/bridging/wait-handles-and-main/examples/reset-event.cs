var signedIn = new ManualResetEvent(false);

_ = Task.Run(async () =>
{
    await SignInAsync();
    signedIn.Set();
});
signedIn.WaitOne();
Console.WriteLine("Uploading");

async Task SignInAsync()
{
    Console.WriteLine("Signing in");
    await Task.Delay(300);
    throw new UnauthorizedAccessException("Wrong password");
}
