public class Booking(LockerWall wall, Bank bank)
{
    public async Task<string> BookAsync(string card)
    {
        string locker = await wall.HoldAsync();
        try
        {
            // Throws the bank's own exception, whether the task is faulted or cancelled.
            await bank.ChargeAsync(card);
        }
        catch (Exception)
        {
            await TryReleaseAsync(locker);
            throw;
        }
        return locker;
    }

    // An exception that left the catch block above would replace the bank's.
    private async Task TryReleaseAsync(string locker)
    {
        try
        {
            await wall.ReleaseAsync(locker);
        }
        catch (IOException)
        {
            // The wall clears the hold overnight.
        }
    }
}
