// fails: Apologises and stops when no bike can be reserved
public class Rentals(BikeService service)
{
    public async Task<string> RentAsync(string rider)
    {
        int bike = 0;
        try
        {
            bike = await service.ReserveAsync(rider);
            await service.TakeDepositAsync(rider);
            await service.UnlockAsync(bike);
            return $"Enjoy bike {bike}";
        }
        catch (RentalException error)
        {
            await service.ReleaseAsync(bike);
            return $"Sorry: {error.Message}";
        }
    }
}
