refusal:
  conversion_not_listed: "The program does not convert {{.from}} to {{.to}}."
  role_not_allowed: "This is open to {{.allowed}} customers; this customer is a {{.role}}."
  yields_nothing: "{{.requested}} {{.from}} is too little to make any {{.to}}. It takes at least {{.minimum}}."
  rate_changed: "The rate is now {{.rate}}, not {{.expected}}."
