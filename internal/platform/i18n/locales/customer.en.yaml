refusal:
  phone_taken: "Another customer already has this phone number."
  same_customer: "Both IDs name the customer {{.customer_id}}, so there is nothing to merge."
  already_merged: "{{.from}} has already been merged into {{.customer_id}}. To merge that customer, name them."
  value_held: "{{.customer_id}} has {{.held}} {{.asset}} on hold, for a cart or a sale. Try again when that is completed or released."
  withdrawal_open: "{{.customer_id}} has a withdrawal that has not ended ({{.withdrawal_id}}). Try again when it is paid or returned."
  customer_busy: "Something of this customer's is still running or waiting for a manager ({{.kind}} {{.id}}). Try again when it has ended."
  customer_has_value: "The customer still has or owes value: {{.balances}}. Settle it first, or erase them with forfeit."
  customer_erased: "This customer has been erased. What is left is only a record for the books."
