output: |
  Receipt: this order is unpaid
  Payment recorded
