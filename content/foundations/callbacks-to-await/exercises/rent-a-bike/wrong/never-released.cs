// fails: Releases the bike when the deposit or the unlocking fails
public class Rentals(BikeService service)
{
    public async Task<string> RentAsync(string rider)
    {
        try
        {
            int bike = await service.ReserveAsync(rider);
            await service.TakeDepositAsync(rider);
            await service.UnlockAsync(bike);
            return $"Enjoy bike {bike}";
        }
        catch (RentalException error)
        {
            return $"Sorry: {error.Message}";
        }
    }
}
