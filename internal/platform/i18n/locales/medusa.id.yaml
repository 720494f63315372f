refusal:
  cart_in_medusa: "Keranjang ini berada di Medusa. Ubah dan selesaikan di sana."
  wrong_currency: "Keranjang ini memakai {{.currency}}. Hanya keranjang dalam {{.needed}} yang dapat dibayar dengan cara ini."
  discount_not_applied: "Toko tidak mengizinkan diskon untuk varian {{.variant_id}}, atau diskon lain sudah menutupnya, sehingga tidak dapat dibayar dengan {{.asset}}."
  discount_outdated: "Keranjang berubah setelah {{.asset}} ditukarkan, sehingga kode {{.code}} tidak berlaku lagi. Tukarkan lagi, atau hapus kode itu."
  discount_ended: "Penukaran untuk kode {{.code}} sudah kedaluwarsa atau dilepas. Tukarkan lagi, atau hapus kode itu."
  discount_of_another_cart: "Kode {{.code}} dibuat untuk keranjang lain. Hapus kode itu dari keranjang ini."
  medusa_in_use: "Masih ada keranjang yang menahan saldo atau sedang diselesaikan di Medusa ({{.carts}}). Putuskan sambungan setelah semuanya berakhir."
  medusa_refused: "Medusa menjawab {{.status}} untuk {{.call}}. Periksa alamatnya, kuncinya, dan apakah plugin Scrip sudah terpasang."
cart:
  shipping_due: "Ongkos kirim tidak dapat dibayar dengan {{.asset}}: {{.shipping}} masih harus dibayar."
