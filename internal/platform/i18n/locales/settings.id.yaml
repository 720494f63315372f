warning:
  no_audience: "Token pelanggan diperiksa dengan kumpulan kunci tanpa audience. Jika kunci itu juga menandatangani token aplikasi lain, penggunanya dapat masuk. Isi tokens.audience."
  shared_keys: "Token pelanggan sedang ditolak. Kumpulan kuncinya dipakai oleh semua aplikasi, sehingga tokens.audience harus diisi dengan ID aplikasi ini."
