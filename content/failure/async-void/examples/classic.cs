using AwaitLab;

var results = await Simulate.Requests(3, apartMs: 500, index => OrderAsync(index + 1));
Console.WriteLine($"Failed requests: {results.Count(each => each.Error != null)}");

async Task OrderAsync(int customer)
{
    Track(customer);
    await Task.Delay(300);
    Console.WriteLine($"Order {customer} is stored");
}

async void Track(int customer)
{
    await Task.Delay(100);
    if (customer == 2) throw new IOException("the tracking service is down");
}
