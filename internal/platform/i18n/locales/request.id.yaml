refusal:
  malformed_request: "Permintaan tidak dapat dibaca."
  not_found: "Tidak ada {{.kind}} {{.id}}."
  method_not_allowed: "Rute ini tidak menerima {{.method}}."
  idempotency_conflict: "{{.key}} sudah dipakai untuk permintaan yang berbeda."
  body_too_large: "Isi permintaan melebihi batas {{.limit}} bita."
  unsupported_media_type: "Kirim isi permintaan sebagai application/json."
  invalid_request: "Permintaan tidak valid."
  rate_limited: "Terlalu banyak permintaan: batasnya {{.limit}} per detik. Coba lagi sebentar lagi."
