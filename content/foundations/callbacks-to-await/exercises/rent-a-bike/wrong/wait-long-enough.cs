// fails: Reserves, takes the deposit, unlocks, and then answers
public class Rentals(BikeService service)
{
    public async Task<string> RentAsync(string rider)
    {
        string answer = "Please wait";
        void Apologise(Exception error) => answer = $"Sorry: {error.Message}";
        service.Reserve(rider,
            bike => service.TakeDeposit(rider,
                () => service.Unlock(bike, () => answer = $"Enjoy bike {bike}", Apologise),
                error => service.Release(bike, () => Apologise(error))),
            Apologise);
        await Task.Delay(1000);
        return answer;
    }
}
