public class Rentals(BikeService service)
{
    public Task<string> RentAsync(string rider)
    {
        var answer = new TaskCompletionSource<string>();
        void Apologise(Exception error) => answer.SetResult($"Sorry: {error.Message}");
        service.Reserve(rider,
            bike =>
            {
                void GiveUp(Exception error) => service.Release(bike, () => Apologise(error));
                service.TakeDeposit(rider,
                    () => service.Unlock(bike, () => answer.SetResult($"Enjoy bike {bike}"), GiveUp),
                    GiveUp);
            },
            Apologise);
        return answer.Task;
    }
}
