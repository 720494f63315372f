refusal:
  wrong_password: "Email atau kata sandi salah."
  too_many_tries: "Terlalu banyak kata sandi yang salah. Coba lagi dalam {{.minutes}} menit."
  stale_form: "Formulir ini bukan dari sesi Anda saat ini. Muat ulang halaman lalu coba lagi."
  email_taken: "{{.email}} sudah dipakai. Dua pelanggan, atau dua staf, tidak boleh memakai alamat e-mail yang sama."
  own_account: "Anda tidak dapat mengubah peran sendiri atau menonaktifkan diri sendiri. Mintalah kepada pemilik lain."
