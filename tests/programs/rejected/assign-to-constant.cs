const int Limit = 1;
Limit = 2;
Limit++;
