refusal:
  unauthenticated: "Kirim kunci API atau token pelanggan yang sah sebagai Authorization: Bearer."
  audience_required: "Kunci ini menandatangani token semua aplikasi, sehingga bisnis harus mengisi tokens.audience sebelum token dapat diterima."
  token_expired: "Token sudah kedaluwarsa. Mintalah token baru."
  business_required: "Kirim kunci publik bisnis sebagai x-publishable-api-key."
  forbidden: "Peran {{.role}} tidak memiliki izin ini: {{.permission}}."
  not_owner: "Data ini ({{.kind}}) milik pelanggan lain."
  customer_required: "Rute ini bertindak atas nama pelanggan. Gunakan token pelanggan, atau kirim X-Customer-Id bersama kunci."
