findings: [unobserved-exception]
output: |
  A second has passed
  Unobserved: the mail server refused the receipt
  The garbage has been collected
