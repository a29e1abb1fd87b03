int twice = n => n * 2;
