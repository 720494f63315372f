refusal:
  insufficient_balance: "Saldo {{.asset}} tidak cukup: tersedia {{.available}}, dibutuhkan {{.needed}}, kurang {{.shortfall}}."
  account_frozen: "Akun {{.asset}} dibekukan. Akun dapat menerima, tetapi tidak dapat dipakai."
  hold_ended: "Saldo {{.asset}} yang disisihkan sudah tidak ditahan lagi."
