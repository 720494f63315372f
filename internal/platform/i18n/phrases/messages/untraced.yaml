# The test cannot find these in the source, so it does not ask that they be used.

# Pieced together from others.
"Cancelled in medusa": "Dibatalkan di Medusa"
"Edited in medusa": "Diubah di Medusa"
"Refunded in medusa": "Dikembalikan dananya di Medusa"
"Returned in medusa": "Diretur di Medusa"
"The bank sent the money back.": "Bank mengembalikan uangnya."
"The bank sent the money back. %s": "Bank mengembalikan uangnya. %s"
"%s (line %d): %d.": "%v (baris %s): %s."
"%s (lines %s): %d.": "%v (baris %s): %s."
"Cannot be read, as in: %s %s": "Tidak terbaca, misalnya: %s %v"

# Single words.
"Resumed": "Dilanjutkan"
"surcharges": "biaya tambahan"

# From the importer's layouts.yaml.
"An export of balances has no expiry dates, so each balance gets a whole lifetime. The export of customers has them.": "Ekspor saldo tidak memuat tanggal kedaluwarsa, sehingga setiap saldo mendapat masa berlaku penuh. Tanggal itu ada dalam ekspor pelanggan."

# What Huma says of a request that does not fit the API's schema.
"expected array": "harus berupa daftar"
"expected array length <= %d": "paling banyak %s butir"
"expected array length >= %d": "minimal %s butir"
"expected boolean": "harus true atau false"
"expected integer": "harus berupa bilangan bulat"
"expected length <= %d": "paling banyak %s karakter"
"expected length >= %d": "minimal %s karakter"
"expected number": "harus berupa angka"
"expected number <= %v": "paling banyak %s"
"expected number >= %v": "minimal %s"
"expected object": "harus berupa objek"
"expected object with at most %d properties": "paling banyak %s kunci"
"expected string": "harus berupa teks"
"expected string to be RFC 3339 date-time": "harus berupa waktu menurut RFC 3339"
"expected string to be RFC 3986 uri: %v": "harus berupa URI menurut RFC 3986: %s"
"expected string to be RFC 4122 uuid: %v": "harus berupa UUID: %s"
"expected string to match pattern %s": "harus cocok dengan pola %s"
"expected value to be one of \"%s\"": "harus salah satu dari: %s"
"expected value to match at least one schema but matched none": "tidak cocok dengan bentuk mana pun yang diizinkan"
"expected value to match exactly one schema but matched none": "tidak cocok dengan bentuk mana pun yang diizinkan"
"invalid boolean": "harus true atau false"
"invalid date/time for format %s": "harus berupa waktu dengan format %s"
"invalid integer": "harus berupa bilangan bulat"
"invalid value: %s": "tidak valid: %v"
"request body is required": "isi permintaan wajib ada"
"required %s parameter is missing": "wajib diisi di %s"
"unknown query parameter": "bukan parameter rute ini"
"validation failed": "tidak lolos pemeriksaan"
