refusal:
  unreadable_file: "Berkas tidak dapat diimpor."
  workbook_too_large: "Buku kerja melampaui batas ukuran ({{.what}}: {{.limit}}). Simpan lembarnya sebagai CSV."
  bad_rows: "Tidak ada yang diimpor karena berkas memiliki baris yang salah: {{.count}}."
  preview_expired: "Pratinjau sudah lebih dari sehari, atau program telah berubah. Kirim ulang berkasnya."
  import_paused: "Impor terjeda setelah {{.done}} dari {{.records}} karena Temporal tidak dapat dihubungi. Impor berlanjut sendiri setelah Temporal pulih."
