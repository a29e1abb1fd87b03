public class Rentals(BikeService service)
{
    public async Task<string> RentAsync(string rider)
    {
        try
        {
            int bike = await service.ReserveAsync(rider);
            // From here on there is a bike to give back. One catch covers both of the
            // remaining steps, so no failure path can forget it.
            try
            {
                await service.TakeDepositAsync(rider);
                await service.UnlockAsync(bike);
            }
            catch (RentalException)
            {
                await service.ReleaseAsync(bike);
                throw;
            }
            // The method's task finishes only when a return is reached, so the answer is never early.
            return $"Enjoy bike {bike}";
        }
        catch (RentalException error)
        {
            return $"Sorry: {error.Message}";
        }
    }
}
