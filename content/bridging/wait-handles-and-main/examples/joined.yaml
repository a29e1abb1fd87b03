findings: [unfinished-work]
output: |
  Signing in
  Uploading
