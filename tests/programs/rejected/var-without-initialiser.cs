var total;
