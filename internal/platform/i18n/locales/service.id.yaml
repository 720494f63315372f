refusal:
  internal_error: "Terjadi kesalahan di Scrip. Ulangi permintaan dengan Idempotency-Key yang sama."
  unavailable: "Scrip sedang tidak dapat menghubungi {{.service}}. Ulangi permintaan sebentar lagi."
  abandoned: "Permintaan terputus dan sudah dibatalkan. Tidak ada saldo yang berubah; kirim ulang."
  in_progress: "Permintaan masih diproses. Ulangi sebentar lagi untuk mendapat jawabannya."
