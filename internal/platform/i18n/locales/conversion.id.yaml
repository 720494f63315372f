refusal:
  conversion_not_listed: "Program tidak menyediakan konversi {{.from}} ke {{.to}}."
  role_not_allowed: "Ini hanya untuk pelanggan berperan {{.allowed}}; peran pelanggan ini adalah {{.role}}."
  yields_nothing: "{{.requested}} {{.from}} terlalu sedikit untuk menghasilkan {{.to}}. Diperlukan sedikitnya {{.minimum}}."
  rate_changed: "Kurs sekarang {{.rate}}, bukan {{.expected}}."
