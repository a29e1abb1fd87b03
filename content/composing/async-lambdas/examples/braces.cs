Func<string, Task> upload = async photo =>
{
    await Task.Delay(300);
    Console.WriteLine($"  uploaded {photo}");
};

await Task.Run(() => upload("beach.jpg"));
Console.WriteLine("Line 7 is done");

await Task.Run(() => { upload("hill.jpg"); });
Console.WriteLine("Line 10 is done");

await Task.Delay(600); // lets you see what is left running
