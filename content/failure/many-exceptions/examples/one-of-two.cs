try
{
    await Task.WhenAll(
        CopyAsync(300, "the tape is full"),
        CopyAsync(600, "the cloud refused the password"),
        CopyAsync(900, null));
}
catch (AggregateException errors)
{
    Console.WriteLine($"Log: {errors.InnerExceptions.Count} copies failed");
}
catch (IOException error)
{
    Console.WriteLine($"Log: {error.Message}");
}

async Task CopyAsync(int ms, string trouble)
{
    await Task.Delay(ms);
    if (trouble != null) throw new IOException(trouble);
}
