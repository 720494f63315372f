refusal:
  cart_in_medusa: "Keranjang ini berada di Medusa. Ubah dan selesaikan di sana."
  medusa_in_use: "Masih ada keranjang yang menahan saldo atau sedang diselesaikan di Medusa ({{.carts}}). Putuskan sambungan setelah semuanya berakhir."
  medusa_refused: "Medusa menjawab {{.status}} untuk {{.call}}. Periksa alamatnya, kuncinya, dan apakah plugin Scrip sudah terpasang."
  medusa_plugin_outdated: "Toko ini hanya menerima harga koin. Jumlah pilihan dan kredit toko memerlukan plugin Scrip yang lebih baru di Medusa."
