notification:
  earned: "You earned {{.amount}} {{.asset}}. Your balance is now {{.balance}}."
  earned_pending: "You earned {{.amount}} {{.asset}}, which will join your balance after a waiting period."
  refunded: "{{.amount}} {{.asset}} came back to you from order {{.reference}}. Your balance is now {{.balance}}."
  taken_back: "Order {{.reference}} was refunded, so {{.amount}} {{.asset}} that it earned was taken back. Your balance is now {{.balance}}."
  expiring: "{{.amount}} {{.asset}} will expire on {{.date}}."
  badge: "You earned the badge {{.reference}}."
  withdrawal_paid: "Your withdrawal of {{.amount}} {{.asset}} was paid."
  withdrawal_returned: "Your withdrawal was not paid, and {{.amount}} {{.asset}} is yours to use again."
