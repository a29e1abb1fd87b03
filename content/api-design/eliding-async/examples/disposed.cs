try
{
    Console.WriteLine(await FetchFlagsAsync());
}
catch (Exception error)
{
    Console.WriteLine($"Failed with {error.GetType().Name}");
}

Task<string> FetchFlagsAsync()
{
    using var http = new HttpClient();
    return http.GetStringAsync("https://config.example/flags?delay=300&body=dark-mode");
}
