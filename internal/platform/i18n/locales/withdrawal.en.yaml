refusal:
  not_withdrawable: "{{.asset}} cannot be withdrawn."
  not_verified: "Only a verified customer can withdraw."
  wrong_withdrawal_status: "The withdrawal is {{.status}}; this needs it to be {{.needed}}."
