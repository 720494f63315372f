notification:
  earned: "Anda mendapat {{.amount}} {{.asset}}. Saldo Anda sekarang {{.balance}}."
  earned_pending: "Anda mendapat {{.amount}} {{.asset}}, yang akan masuk ke saldo setelah masa tunggu."
  refunded: "{{.amount}} {{.asset}} dikembalikan kepada Anda dari pesanan {{.reference}}. Saldo Anda sekarang {{.balance}}."
  taken_back: "Pesanan {{.reference}} dikembalikan, sehingga {{.amount}} {{.asset}} yang diperoleh darinya ditarik. Saldo Anda sekarang {{.balance}}."
  expiring: "{{.amount}} {{.asset}} akan kedaluwarsa pada {{.date}}."
  badge: "Anda mendapat lencana {{.reference}}."
  withdrawal_paid: "Pencairan {{.amount}} {{.asset}} Anda sudah dibayarkan."
  withdrawal_returned: "Pencairan Anda tidak dibayarkan, dan {{.amount}} {{.asset}} dapat Anda pakai lagi."
