public class Rentals(BikeService service)
{
    public async ValueTask<string> RentAsync(string rider)
    {
        int? held = null;
        try
        {
            int bike = await service.ReserveAsync(rider);
            held = bike;
            await service.TakeDepositAsync(rider);
            await service.UnlockAsync(bike);
            held = null;
            return $"Enjoy bike {bike}";
        }
        catch (RentalException error)
        {
            return $"Sorry: {error.Message}";
        }
        finally
        {
            if (held is int unwanted) await service.ReleaseAsync(unwanted);
        }
    }
}
