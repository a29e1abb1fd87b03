int requests = 0;

// In this mode, a Lazy does not remember an exception from its factory.
var firstTrain = new Lazy<Task<string>>(FetchAsync, LazyThreadSafetyMode.PublicationOnly);

for (int passenger = 1; passenger <= 3; passenger++)
{
    try { Console.WriteLine($"{passenger}: {await firstTrain.Value}"); }
    catch (IOException error) { Console.WriteLine($"{passenger}: {error.Message}"); }
}

async Task<string> FetchAsync()
{
    if (++requests == 1) throw new IOException($"request {requests} failed");
    await Task.Delay(100);
    return "08:15";
}
