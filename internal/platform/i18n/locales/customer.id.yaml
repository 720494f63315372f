refusal:
  phone_taken: "Nomor telepon ini sudah dipakai pelanggan lain."
