await CopyCardAsync()
    .ContinueWith(copy => Console.WriteLine("Formatting the card"));
Console.WriteLine("Ready for the next shoot");

async Task CopyCardAsync()
{
    Console.WriteLine("Copying 412 photos");
    await Task.Delay(300);
    throw new IOException("The disk is full");
}
