"is required": "wajib diisi"
