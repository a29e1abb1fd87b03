Save("thesis.docx");
Console.WriteLine("Goodbye");

async void Save(string file)
{
    Console.WriteLine($"Saving {file}");
    await Task.Delay(200); // stands in for the disk
    Console.WriteLine("Saved");
}
