refusal:
  unknown_action: "The program rewards no action {{.action}}."
  daily_cap_reached: "The daily cap is {{.cap}} {{.asset}}: {{.used}} is used, so {{.requested}} more is too much."
  not_spendable: "{{.asset}} cannot be spent."
  reversal_too_large: "Of the {{.whole}} {{.asset}} in the transaction, {{.left}} can still be reversed."
  not_reversible: "A transaction of type {{.type}} cannot be reversed."
  not_transferable: "{{.asset}} cannot be transferred."
