output: |
  After SignIn: the doctor
  Inside SignInAsync: the nurse
  After SignInAsync: the doctor
