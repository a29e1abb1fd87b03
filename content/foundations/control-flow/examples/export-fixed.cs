string folder = "Invoices";

Task<int> export = ExportAsync(folder);
folder = "Drafts";
Console.WriteLine("The user opens Drafts");
int count = await export;
Console.WriteLine($"Exported {count} messages");

static async Task<int> ExportAsync(string name)
{
    Console.WriteLine($"Reading {name}");
    await Task.Delay(500);
    Console.WriteLine($"Writing {name}.zip");
    return 12;
}
