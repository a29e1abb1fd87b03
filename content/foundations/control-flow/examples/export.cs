string folder = "Invoices";

Task<int> export = ExportAsync();
folder = "Drafts";
Console.WriteLine("The user opens Drafts");
int count = await export;
Console.WriteLine($"Exported {count} messages");

async Task<int> ExportAsync()
{
    Console.WriteLine($"Reading {folder}");
    await Task.Delay(500);
    Console.WriteLine($"Writing {folder}.zip");
    return 12;
}
