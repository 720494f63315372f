refusal:
  unknown_gift_card: "Tidak ada kartu hadiah dengan kode ini. Periksa kodenya, atau tanyakan apakah kartunya sudah diganti."
  too_many_guesses: "Terlalu banyak kode kartu hadiah yang salah. Coba lagi dalam {{.minutes}} menit."
  gift_card_inactive: "Kartu hadiah berakhiran {{.hint}} belum aktif, karena pesanan yang menjualnya belum dibayar."
  gift_card_frozen: "Kartu hadiah berakhiran {{.hint}} dibekukan."
  gift_card_short: "Kartu hadiah berakhiran {{.hint}} berisi {{.available}}, bukan {{.requested}}."
  gift_card_empty: "Kartu hadiah berakhiran {{.hint}} tidak punya sisa saldo untuk dipakai."
  gift_card_too_large: "Kartu hadiah berisi paling banyak {{.most}}, sedangkan kartu ini akan berisi {{.balance}}."
  gift_card_needs_money: "{{.sold}} dari pesanan ini adalah kartu hadiah, yang hanya bisa dibeli dengan uang."
  gift_card_spent: "Hanya {{.refundable}} yang bisa ditarik dari kartu hadiah pesanan ini, bukan {{.requested}}. Sisanya sudah dipakai, sedang disisihkan untuk pembelian, atau sudah kedaluwarsa."
wallet:
  gift_card:
    have: "Saya punya kartu hadiah"
    none: "Tidak ada kartu hadiah di sini"
    code: "Kode kartu hadiah"
    check: "Cek saldo"
    name: "Kartu hadiah berakhiran {{.hint}}"
    inactive: "Kartu ini belum aktif, karena pesanan yang menjualnya belum dibayar."
    frozen: "Kartu ini dibekukan. Hubungi toko."
    move: "Pindahkan ke {{.asset}} saya"
    about_move: "Setelah itu hanya Anda yang bisa memakainya, dan kartu menjadi kosong. Masa berlakunya tetap sama seperti di kartu."
    moved: "Anda memindahkan {{.money}} ke {{.asset}} Anda."
door:
  gift_card: "Cek kartu hadiah"
  mistake: {code: "tidak ada kartu hadiah dengan kode ini"}
