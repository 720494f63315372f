refusal:
  phone_taken: "Nomor telepon ini sudah dipakai pelanggan lain."
  same_customer: "Kedua ID menunjuk pelanggan {{.customer_id}}, sehingga tidak ada yang perlu digabungkan."
  already_merged: "{{.from}} sudah digabungkan ke {{.customer_id}}. Untuk menggabungkan pelanggan itu, sebutkan ID-nya."
  value_held: "{{.customer_id}} memiliki {{.held}} {{.asset}} yang ditahan untuk keranjang atau penjualan. Coba lagi setelah selesai atau dilepas."
  withdrawal_open: "{{.customer_id}} memiliki pencairan yang belum selesai ({{.withdrawal_id}}). Coba lagi setelah dibayarkan atau dikembalikan."
  customer_busy: "Masih ada proses pelanggan ini yang berjalan atau menunggu manajer ({{.kind}} {{.id}}). Coba lagi setelah selesai."
  customer_has_value: "Pelanggan masih memiliki saldo atau utang: {{.balances}}. Selesaikan dulu, atau hapus dengan forfeit."
  customer_erased: "Pelanggan ini sudah dihapus. Yang tersisa hanya catatan untuk pembukuan."
