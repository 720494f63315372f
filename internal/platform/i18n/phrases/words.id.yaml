# Codes, with spaces for their underscores.

# Roles.
owner: pemilik
manager: manajer
cashier: kasir
server: server
customer: pelanggan
system: sistem
public: publik
command line: baris perintah
reader: pembaca
creator: kreator
both: keduanya

# Statuses.
all: semua
active: aktif
inactive: tidak aktif
disabled: dinonaktifkan
revoked: dicabut
verified: terverifikasi
frozen: dibekukan
pending: menunggu
waiting: menunggu
awaiting approval: menunggu persetujuan
approved: disetujui
rejected: ditolak
cancelled: dibatalkan
expired: kedaluwarsa
unpaid: belum dibayar
paid: dibayar
partially refunded: dikembalikan sebagian
refunded: dikembalikan
voided: dibatalkan
paying: sedang dibayar
to pay: harus dibayar
needs attention: perlu perhatian
failed: gagal
running: berjalan
stuck: macet
retrying: dicoba lagi
done: selesai
finished: selesai
completed: selesai
delivered: terkirim
sent: terkirim
dropped: tidak jadi dikirim
previewed: dipratinjau
importing: sedang diimpor

# Kinds of record.
line: baris

# Types of entry.
grant: pemberian
topup: isi ulang
spend: belanja
sale: penjualan
action: aktivitas
bonus: bonus
earn: perolehan
redeem: penukaran
return: pengembalian
take back: penarikan kembali
issue: penerbitan
adjust: penyesuaian
expire: kedaluwarsa
convert: konversi
withdraw: pencairan
transfer: transfer
reversal: pembatalan
repay: pelunasan

# Choices.
day: hari
week: minggu
month: bulan
add: tambah
deduct: kurangi
earned: didapat
used: dipakai
manual: manual
gift: hadiah
store credit: kredit toko
gift card: kartu hadiah
points: poin
cash: tunai
card: kartu
other: lainnya
