try
{
    await Task.Run(() => SendReminder());
    await Task.Delay(1000);
}
catch (Exception)
{
    Console.WriteLine("No reminder today");
}

async void SendReminder()
{
    try
    {
        await Task.Delay(300);
        throw new OperationCanceledException("the customer has unsubscribed");
    }
    catch (IOException)
    {
        Console.WriteLine("The mail server is down");
    }
}
