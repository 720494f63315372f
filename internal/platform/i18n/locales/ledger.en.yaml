refusal:
  insufficient_balance: "Not enough {{.asset}}: has {{.available}}, needs {{.needed}}, short by {{.shortfall}}."
  account_frozen: "The {{.asset}} account is frozen. It can receive, but not spend."
  hold_ended: "The {{.asset}} that was set aside is no longer held."
  lot_ended: "This lot has expired or been spent, so it cannot be extended. Grant the value again instead."
