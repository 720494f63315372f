refusal:
  unknown_asset: "The program has no asset {{.asset}}. It has: {{.assets}}."
  not_offered: "The program does not set {{.setting}}, which this needs."
  invalid_program: "The program is not valid."
  program_changed: "The program is now at version {{.current}}, not {{.expected}}. Read it again before changing it."
  program_strands_balances: "Customers have accounts in {{.asset}}, so {{.field}} cannot be changed or removed."
  no_orders: "There are no orders in that time to try the program on."
