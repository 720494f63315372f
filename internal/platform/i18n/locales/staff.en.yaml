refusal:
  wrong_password: "The email or password is wrong."
  too_many_tries: "Too many wrong passwords. Try again in {{.minutes}} minutes."
  stale_form: "This form did not come from your current session. Reload the page and try again."
  email_taken: "{{.email}} is already taken. No two customers, and no two of the staff, share an e-mail address."
  own_account: "Nobody changes their own role or disables themselves. Ask another owner."
