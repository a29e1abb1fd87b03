host: wpf
output: |
  override: switches to EUR
  base: begins
  base: prices in EUR
  override: switches back
  base: has the rate
  base: charges in USD
  override: ends
