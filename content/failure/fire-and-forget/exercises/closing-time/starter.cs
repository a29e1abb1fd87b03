public class Dispatch(TextService texts, Log log)
{
    private Task sending = Task.CompletedTask;

    public void Ship(string parcel)
    {
        sending = texts.SendAsync(parcel);
    }

    public async Task<bool> StopAsync(TimeSpan patience)
    {
        try
        {
            await sending.WaitAsync(patience);
            return true;
        }
        catch (TimeoutException)
        {
            return false;
        }
    }
}
