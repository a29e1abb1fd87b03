const int limit;
