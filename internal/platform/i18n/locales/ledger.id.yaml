refusal:
  insufficient_balance: "Saldo {{.asset}} tidak cukup: tersedia {{.available}}, dibutuhkan {{.needed}}, kurang {{.shortfall}}."
  account_frozen: "Akun {{.asset}} dibekukan. Akun dapat menerima, tetapi tidak dapat dipakai."
  hold_ended: "Saldo {{.asset}} yang disisihkan sudah tidak ditahan lagi."
  lot_ended: "Lot ini sudah kedaluwarsa atau habis dipakai, sehingga tidak dapat diperpanjang. Berikan saldonya kembali."
