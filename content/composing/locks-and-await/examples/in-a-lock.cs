int seats = 1;
var sync = new object();

lock (sync)
{
    if (seats == 0) return;
    await Task.Delay(300);
    seats--;
}
