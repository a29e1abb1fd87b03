Task<int> fare = FindFareAsync();
Task<string> hotel = FindHotelAsync();

await Task.Delay(1000);
Console.WriteLine($"Finished already: {fare.IsCompleted} and {hotel.IsCompleted}");

await Task.WhenAll(fare, hotel);
Console.WriteLine($"Fly for {await fare} euros, stay at {await hotel}");

async Task<int> FindFareAsync()
{
    await Task.Delay(200);
    return 89;
}

async Task<string> FindHotelAsync()
{
    await Task.Delay(400);
    return "the Harbour Inn";
}
