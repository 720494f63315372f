refusal:
  unknown_asset: "Program tidak memiliki aset {{.asset}}. Yang tersedia: {{.assets}}."
  not_offered: "Program belum mengatur {{.setting}}, yang diperlukan untuk ini."
  invalid_program: "Program tidak valid."
  program_changed: "Program kini berada di versi {{.current}}, bukan {{.expected}}. Baca ulang sebelum mengubahnya."
  program_strands_balances: "Ada pelanggan yang memiliki akun {{.asset}}, sehingga {{.field}} tidak dapat diubah atau dihapus."
  no_orders: "Tidak ada pesanan dalam rentang waktu itu untuk menguji program."
