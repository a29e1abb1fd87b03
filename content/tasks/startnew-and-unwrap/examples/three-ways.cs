await await Task.Factory.StartNew(() => UploadAsync("one.wav"));
Console.WriteLine("after two awaits");

await Task.Factory.StartNew(() => UploadAsync("two.wav")).Unwrap();
Console.WriteLine("after Unwrap");

await Task.Run(() => UploadAsync("three.wav"));
Console.WriteLine("after Task.Run");

async Task UploadAsync(string file)
{
    await Task.Delay(300);
    Console.WriteLine($"  uploaded {file}");
}
