Try("Wait", () => SaveAsync().Wait());
Try("GetResult", () => SaveAsync().GetAwaiter().GetResult());

void Try(string way, Action save)
{
    try { save(); }
    catch (IOException) { Console.WriteLine($"{way}: please free some space"); }
    catch (Exception error) { Console.WriteLine($"{way}: unexpected {error.GetType().Name}"); }
}

async Task SaveAsync()
{
    await Task.Delay(200);
    throw new IOException("The disk is full");
}
