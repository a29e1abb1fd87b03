// fails: If the accounts fail, stops reading at once and throws
using System.Threading.Channels;

public class FareUpload(Validator validator, Accounts accounts)
{
    public async Task RunAsync()
    {
        var fares = Channel.CreateBounded<Fare>(4);
        await Task.WhenAll(ReadAsync(fares.Writer), PostAsync(fares.Reader));
    }

    private async Task ReadAsync(ChannelWriter<Fare> output)
    {
        try
        {
            await foreach (Fare fare in validator.ReadAsync()) await output.WriteAsync(fare);
        }
        finally { output.Complete(); }
    }

    private async Task PostAsync(ChannelReader<Fare> input)
    {
        await foreach (Fare fare in input.ReadAllAsync())
        {
            await accounts.PostAsync(fare);
        }
    }
}
