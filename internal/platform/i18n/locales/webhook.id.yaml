refusal:
  unknown_cursor: "Kursor menunjuk peristiwa yang tidak ada di umpan ini. Kursor itu milik bisnis lain, atau basis data dipulihkan dari cadangan yang lebih lama. Baca lagi tanpa kursor."
  too_many_webhooks: "Satu bisnis hanya dapat memiliki paling banyak {{.limit}} webhook. Hapus salah satu terlebih dahulu."
