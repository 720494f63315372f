# The test cannot find these in the source, so it does not ask that they be used.

# A key of package once, such as: order "0001" of customer "ana".
"%s %q": "%w %s"
"%s of customer": "%w milik pelanggan"

# The lots of an opening balance.
"%s for ever": "%s selamanya"
"%s until %s": "%s sampai %s"

# The importer's layouts of logs.
"%s's log": "log %s"
"%s' log": "log %s"
"%s's transactions": "transaksi %s"
"%s's store credit transactions": "transaksi kredit toko %s"

# Kinds of operation.
AdjustmentApproval: persetujuan penyesuaian
CartRedemption: penukaran di keranjang
Checkout: penjualan
Conversion: konversi
Import: impor
OrderBatch: kumpulan pesanan
RedemptionRelease: pelepasan penukaran
Refund: pengembalian dana
Withdrawal: pencairan

# Codes that a refusal reads from a record.
cart_changed: keranjang berubah
points_manual_adjustment: penyesuaian
points_redeem_over_limit: penukaran di atas batas
refund: pengembalian dana
replaced: diganti
returned: dikembalikan bank
timed_out: waktu habis
top-up: isi ulang
