double average = 2.5;
int rounded = average;
