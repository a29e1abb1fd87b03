using System.Threading.Channels;

public class FareUpload(Validator validator, Accounts accounts)
{
    public async Task RunAsync()
    {
        // Four in the channel, and one in the hands of each stage.
        var fares = Channel.CreateBounded<Fare>(4);
        using var stop = new CancellationTokenSource();
        await Task.WhenAll(ReadAsync(fares.Writer, stop.Token), PostAsync(fares.Reader, stop));
    }

    private async Task ReadAsync(ChannelWriter<Fare> output, CancellationToken token)
    {
        try
        {
            // This stage waits in two places, so both need the token.
            await foreach (Fare fare in validator.ReadAsync(token))
            {
                await output.WriteAsync(fare, token);
            }
        }
        finally
        {
            output.Complete(); // the next stage posts what is left, and ends
        }
    }

    private async Task PostAsync(ChannelReader<Fare> input, CancellationTokenSource stop)
    {
        try
        {
            await foreach (Fare fare in input.ReadAllAsync())
            {
                await accounts.PostAsync(fare);
            }
        }
        finally
        {
            stop.Cancel(); // nobody will make room again
        }
    }
}
