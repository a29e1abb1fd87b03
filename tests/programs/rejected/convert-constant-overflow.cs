int big = int.MaxValue + 1;
int small = (int)3_000_000_000;
