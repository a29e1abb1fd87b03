using AwaitLab;
using Xunit;

public class SpoolerChecks
{
    static void Submit(Spooler spooler, string department, string document)
    {
        Accounts.Department.Value = department;
        spooler.Submit(document);
        Assert.True(Accounts.Department.Value == department,
            $"The caller's department was {department ?? "nobody"} before Submit, and {Accounts.Department.Value ?? "nobody"} after it.");
    }

    [Fact(DisplayName = "Documents print in turn, each charged to whoever submitted it")]
    public async Task ChargesEach()
    {
        var printer = new Printer();
        var spooler = new Spooler(printer);
        Submit(spooler, "Surgery", "rota");
        Submit(spooler, null, "test page");
        await Task.Delay(150);
        Submit(spooler, "Pharmacy", "labels");
        Submit(spooler, "Surgery", "consent form");
        await Lab.WhenIdle();
        string expected = "rota to Surgery, test page to nobody, labels to Pharmacy, consent form to Surgery";
        string charged = string.Join(", ", printer.Charges.Where(charge => !charge.StartsWith("cleaning")));
        Assert.True(!printer.Overlapped, "The printer was given a job while it was still busy with another.");
        Assert.True(charged == expected, $"The charges should be [{expected}], but they were [{charged}].");
    }

    [Fact(DisplayName = "The cleaning after each batch is charged to nobody")]
    public async Task CleansForFree()
    {
        var printer = new Printer();
        var spooler = new Spooler(printer);
        Submit(spooler, "Maternity", "leaflet");
        Submit(spooler, "Laundry", "list");
        await Task.Delay(870);
        Submit(spooler, "Reception", "map");
        await Lab.WhenIdle();
        Assert.True(!printer.Overlapped, "A document was submitted during the cleaning, and the printer was given it before the cleaning had ended.");
        string cleanings = string.Join(", ", printer.Charges.Where(charge => charge.StartsWith("cleaning")));
        Assert.True(cleanings == "cleaning to nobody, cleaning to nobody",
            $"Two batches should bring two cleanings, both charged to nobody. The charges for cleaning were [{cleanings}].");
    }
}
