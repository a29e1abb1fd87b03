public class Booking(LockerWall wall, Bank bank)
{
    public async Task<string> BookAsync(string card)
    {
        string locker = await wall.HoldAsync();

        Task payment = bank.ChargeAsync(card);
        await Task.WhenAny(payment); // waits for it without throwing
        if (!payment.IsCompletedSuccessfully)
            await Task.WhenAny(wall.ReleaseAsync(locker));

        await payment;
        return locker;
    }
}
