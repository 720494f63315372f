refusal:
  unknown_action: "Program tidak memberi hadiah untuk aksi {{.action}}."
  daily_cap_reached: "Batas harian adalah {{.cap}} {{.asset}}: sudah terpakai {{.used}}, sehingga tambahan {{.requested}} terlalu banyak."
  not_spendable: "{{.asset}} tidak dapat dibelanjakan."
  reversal_too_large: "Dari {{.whole}} {{.asset}} dalam transaksi itu, {{.left}} masih dapat dibatalkan."
  not_reversible: "Transaksi berjenis {{.type}} tidak dapat dibatalkan."
  not_transferable: "{{.asset}} tidak dapat ditransfer."
