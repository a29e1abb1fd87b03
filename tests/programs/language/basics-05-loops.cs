int sum = 0;
for (int i = 1; i <= 10; i++)
{
    if (i == 3) continue;
    if (i == 8) break;
    sum += i;
}
Console.WriteLine(sum);
while (sum > 10) sum -= 7;
Console.WriteLine(sum);
do { sum++; } while (sum < 0);
Console.WriteLine(sum);
