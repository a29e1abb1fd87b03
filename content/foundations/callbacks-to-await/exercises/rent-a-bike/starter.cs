public class Rentals(BikeService service)
{
    public Task<string> RentAsync(string rider)
    {
        string answer = "Please wait";
        service.Reserve(rider,
            bike =>
            {
                service.TakeDeposit(rider,
                    () =>
                    {
                        service.Unlock(bike,
                            () => answer = $"Enjoy bike {bike}",
                            error => answer = $"Sorry: {error.Message}");
                    },
                    error =>
                    {
                        service.Release(bike, () => answer = $"Sorry: {error.Message}");
                    });
            },
            error => answer = $"Sorry: {error.Message}");
        return Task.FromResult(answer); // a task that has already finished, with this result
    }
}
