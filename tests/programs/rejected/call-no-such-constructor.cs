var order = new Order(1);
class Order { }
