refusal:
  own_request: "Permintaan sendiri tidak dapat diputuskan sendiri. Mintalah manajer lain."
  already_decided: "Permintaan ini sudah berstatus {{.status}}."
  approval_rejected: "Manajer menolak permintaan ini. Tidak ada saldo yang berubah."
  approval_expired: "Tidak ada keputusan manajer sampai batas waktu. Tidak ada saldo yang berubah."
