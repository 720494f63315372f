refusal:
  own_request: "Permintaan sendiri tidak dapat diputuskan sendiri. Mintalah manajer lain."
  already_decided: "Permintaan ini sudah berstatus {{.status}}."
  approval_rejected: "Manajer menolak permintaan ini. Tidak ada saldo yang berubah."
  approval_expired: "Tidak ada keputusan manajer sampai batas waktu. Tidak ada saldo yang berubah."
  approval_cancelled: "Permintaan dibatalkan. Tidak ada saldo yang berubah."
  over_staff_limit: "{{.requested}} melebihi batas {{.limit}}, sehingga perlu persetujuan manajer. {{if .owner}}Pemilik dapat melakukannya.{{else}}Berikan kepada satu pelanggan setiap kali.{{end}}"
  refund_more_than_approved: "Pengembalian ini kini berjumlah {{.requested}}, padahal manajer menyetujui {{.approved}}. Kirim sekali lagi."
  refund_needs_approval: "Pengembalian lain membuat pesanan ini melewati {{.limit}}, sehingga perlu persetujuan manajer. Kirim pengembalian ini lagi."
