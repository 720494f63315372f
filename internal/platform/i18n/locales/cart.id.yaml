refusal:
  cart_empty: "Keranjang masih kosong."
  cart_busy: "Keranjang ini sedang diubah. Coba lagi sebentar lagi."
  cart_completed: "Keranjang sudah diselesaikan sebagai pesanan {{.order_id}}."
  no_coin_price: "Varian {{.variant_id}} tidak memiliki harga dalam {{.asset}}."
  coins_only: "Varian {{.variant_id}} hanya dijual dengan {{.asset}}. Tukarkan dahulu sebelum menyelesaikan keranjang."
  redemption_released: "Penukaran {{.asset}} telah dilepas ({{.reason}}), sehingga tagihan menjadi {{.due}} dan baru dibayar {{.paid}}. Tukarkan lagi, atau bayar sisanya."
  wrong_currency: "Keranjang ini memakai {{.currency}}. Hanya keranjang dalam {{.needed}} yang dapat dibayar dengan cara ini."
  discount_not_applied: "Toko tidak mengizinkan diskon untuk varian {{.variant_id}}, atau diskon lain sudah menutupnya, sehingga tidak dapat dibayar dengan {{.asset}}."
  discount_outdated: "Keranjang berubah setelah {{.asset}} ditukarkan, sehingga kode {{.code}} tidak berlaku lagi. Tukarkan lagi, atau hapus kode itu."
  discount_ended: "Penukaran untuk kode {{.code}} sudah kedaluwarsa atau dilepas. Tukarkan lagi, atau hapus kode itu."
  discount_of_another_cart: "Kode {{.code}} dibuat untuk keranjang lain. Hapus kode itu dari keranjang ini."
cart:
  shipping_due: "Ongkos kirim tidak dapat dibayar dengan {{.asset}}: {{.shipping}} masih harus dibayar."
