await Task.Factory.StartNew(async () =>
{
    Console.WriteLine("Uploading interview.wav");
    await Task.Delay(500);
    Console.WriteLine("Uploaded");
});
Console.WriteLine("Deleting the local copy");

await Task.Delay(1000); // the program goes on to other things
