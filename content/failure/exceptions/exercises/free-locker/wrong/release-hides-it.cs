// fails: A failed release does not hide the bank's exception
public class Booking(LockerWall wall, Bank bank)
{
    public async Task<string> BookAsync(string card)
    {
        string locker = await wall.HoldAsync();
        try
        {
            await bank.ChargeAsync(card);
        }
        catch (Exception)
        {
            await wall.ReleaseAsync(locker);
            throw;
        }
        return locker;
    }
}
