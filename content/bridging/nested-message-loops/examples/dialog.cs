using System.Windows.Forms;

bool warned = false;
await Task.WhenAll(UploadAsync(200), UploadAsync(600));

async Task UploadAsync(int failsAfterMs)
{
    await Task.Delay(failsAfterMs);
    if (!warned)
    {
        MessageBox.Show("You are offline");
        warned = true;
    }
}
