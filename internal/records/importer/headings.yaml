# What headings and values say, in English and Indonesian, with a few words of other languages.
# Case, spaces and punctuation do not matter.

# Headings that mean a field, besides its own name. Where a file has two for one field, the name beats an alias, and an
# alias beats a guess. Add new ones as guesses, so that no file which imports today gets another column.
aliases:
  customers:
    customer_id: customer no, customer number, member id, member no, member number, user id, id pelanggan, id anggota, id member
    name: customer name, member name, full name, nama, nama pelanggan, nama lengkap
    phone: phone number, phone no, mobile, mobile number, mobile phone, telephone, tel, telepon, no telepon, no telp, hp, no hp, nomor hp
    role: peran
    tier: tingkat
    verified: terverifikasi
    asset: aset
    balance: opening balance, current balance, amount, saldo, saldo awal
    expires_at: >
      expires, expires on, expire, expire date, expiry, expiry date, expiration, expiration date, valid until,
      kedaluwarsa, kadaluarsa, tanggal kedaluwarsa, tanggal kadaluarsa, berlaku hingga, berlaku sampai
    # These are about a part of the balance.
    ignore: next expiry, next expiry amount
  gift_cards:
    code: >
      gift card code, gift card number, gift card no, card code, card number, card no, gan, voucher code, voucher number, certificate code,
      kode, kode kartu, nomor kartu, no kartu, kode voucher, nomor voucher, kode kartu hadiah
    balance: >
      current balance, remaining balance, balance remaining, remaining, remaining value, remaining amount, amount remaining, available balance,
      card balance, gift card balance, outstanding balance, saldo, sisa, sisa saldo, saldo kartu
  prices:
    variant_id: variant, id varian, varian
    payment_type: payment, jenis pembayaran
    point_price: points price, coin price, coins price, points, coins, harga poin, harga koin
  orders:
    order_id: >
      order no, order number, order, order #, order ref, order reference, invoice no, invoice number, invoice, invoice id, receipt no, receipt number,
      receipt, receipt id, sale id, no pesanan, nomor pesanan, id pesanan, no order, no faktur, nomor faktur, no nota, nomor nota, no struk, nomor struk
    customer_id: >
      customer no, customer number, customer code, member id, member no, member number, user id, client id, buyer id, customer user id,
      id pelanggan, kode pelanggan, id anggota, id member, kode member, no member
    email: customer email, email address, billing email, email billing, buyer email, alamat email
    phone: customer phone, phone number, mobile, no hp, no telepon, telepon
    occurred_at: >
      order date, invoice date, sale date, transaction date, purchase date, receipt date, date, date time, timestamp, ordered at, created at,
      tanggal, tanggal pesanan, tanggal transaksi, tanggal order, waktu transaksi
    time: order time, invoice time, jam, waktu
    total: order total, grand total, total amount, order total amount, order amount, invoice total, total price, total belanja, total bayar, total pesanan
    variant_id: variant, sku, stock code, product id, product code, item id, item code, lineitem sku, id varian, kode barang, kode produk
    name: item name, product name, item, product, lineitem name, nama barang, nama produk, produk, barang
    categories: category, product category, item category, product type, kategori
    quantity: qty, lineitem quantity, item quantity, units, kuantitas, banyaknya
    unit_price: price each, price per unit, item price, item cost, lineitem price, harga satuan
    line_total: line amount, item total, line item total, extended price
    discount: line discount, item discount, lineitem discount, discounts, diskon
    order_discount: cart discount, cart discount amount
    tax: line tax, item tax, tax amount, vat, pajak, ppn
    order_tax: taxes, total tax, tax total, order total tax amount
    surcharges: shipping, shipping total, shipping amount, order shipping amount, delivery fee, service charge, ongkir, ongkos kirim
    refunded: refunded amount, refund amount, order refund amount, total refunded
    status: financial status, order status, payment status, status pesanan
    refund_of: original order id, original order, original invoice, original receipt, return of
    cancelled_at: canceled at, voided at, tanggal batal
    branch_id: branch, store id, outlet, cabang
    currency: currency code, mata uang
guesses:
  gift_cards:
    code: gift card, card, voucher, number
    balance: amount, value, nilai, nominal
  orders:
    order_id: id, transaction id, transaction no, id transaksi, no transaksi
    customer_id: customer, member, client, pelanggan
    occurred_at: created, paid at, date created, day
    total: amount, total collected, total paid, total sales
    variant_id: barcode, ean
    name: description, keterangan
    unit_price: price, harga
    line_total: subtotal
    discount: discount amount
    type: transaction type, receipt type, order type, event type, jenis
    branch_id: store, location, toko
  customers:
    customer_id: >
      id, customer code, client id, client code, client no, client number, membership id, membership no, membership number,
      kode pelanggan, kode member, kode anggota, kode customer, id customer, no pelanggan, no member, no anggota,
      nomor pelanggan, nomor member, nomor anggota
    name: client name, contact name, display name, nama member, nama anggota, nama customer
    first_name: given name, forename, customer first name, nama depan
    middle_name: nama tengah
    last_name: surname, family name, customer last name, nama belakang
    phone: >
      customer phone, customer phone number, member phone, mobile no, mobile phone number, cell, cell phone, telephone number, whatsapp,
      contact number, contact no,
      handphone, no handphone, nomor handphone, nomor telepon, telp, telpon, no telpon, ponsel, nomor ponsel, no wa, nomor wa, no whatsapp
    email: emails, email address, customer email, customer email address, member email, user email, users email, alamat email, surel
    birthday: birth date, date of birth, dob, customer birthday, tanggal lahir, tgl lahir, ulang tahun
    language: preferred language, bahasa
    currency: currency code, currency symbol, iso currency, curr, ccy, mata uang, kode mata uang, valuta
  prices:
    variant_id: id

# What the values of a file of orders say.
orders:
  guests: 0, guest, guest customer, walk in, walk in customer, walkin, anonymous, none, nan, na, unknown, umum, pelanggan umum, tamu, non member
  sold: sale, sales, sold, paid, complete, completed, payment, order, invoice, processing, fulfilled, shipped, delivered, lunas, selesai, penjualan
  # The row is itself a return.
  returns: refund, return, credit note, retur, pengembalian
  # The row is a sale that came back.
  refunded: refunded, returned, dikembalikan
  partly: partially, partial, partly, sebagian
  unfinished: failed, declined, expired, pending, unpaid, not paid, draft, abandoned, on hold, trash, gagal, belum dibayar, belum lunas
  cancelled: cancelled, canceled, void, voided, batal, dibatalkan
  # Of headings.
  rates: percent, percentage, pct, rate, persen
  wholes: order, grand, invoice, belanja, bayar, pesanan

# Words by which the other headings are judged.
words:
  fillers: >
    current, loyalty, reward, rewards, account, customer, member, of, in, the, is, has, saat ini, sekarang, dalam, pelanggan, akun, loyalitas

  # Who a row is about.
  people: customer, cust, member, membership, client, buyer, user, partner, contact, owner, holder, pelanggan, anggota, konsumen
  identifiers: id, ids, uid, uuid, guid, no, nr, num, number, code, ref, reference, key, username, login, kode, nomor
  # What else has IDs.
  things: >
    row, line, record, card, gift, voucher, coupon, wallet, shop, store, merchant, outlet, branch, location, business, company, program,
    group, tier, level, source, segment, category, region, city, status, plan, type, order, transaction, invoice, receipt, admin, staff, cashier, referrer, referral, refer, referred, parent, tax, vat,
    postal, post, zip, area, country, province, state, address, house, phone, currency, language, orders, visits, purchases, transactions,
    baris, kartu, toko, cabang, grup, pos, transaksi, faktur, nota, kasir, ktp, rekening
  # Of a list of cards, in which a bare ID is the card's.
  cards: >
    last characters, gift card, giftcard, recipient, initial balance, initial value, initial amount, original amount, original balance,
    face value, date issued, issue date, issued at, issued on, order id, order name, order number, voucher code, kode voucher
  phones: phone, contact number, contact no, mobile, telephone, whatsapp, telepon, telp, hp, handphone, ponsel

  # What a balance is called.
  remainders: >
    balance, balances, bal, remaining, remainder, available, left, unused, unspent, unredeemed, spendable, redeemable, usable, approved,
    closing, ending, saldo, sisa, tersedia, akhir, solde, guthaben
  points: point, points, pts, poin, coin, coins, koin, stamps, stars, puntos, pontos, punti, punkte, punten
  money: >
    credit, credits, deposit, wallet, ewallet, cashback, cash back, funds, prepaid, gift card, giftcard, gift certificate, voucher,
    kredit, deposito, dompet, tabungan, uang muka
  openings: opening, starting, beginning, awal
  worth: value, worth, equivalent, nilai, senilai
  # These count only in a heading that has no unknown word: Amount left, but not Tax amount.
  sums: amount, value, total, sum, net, outstanding, bonus, reward, rewards, nilai, nominal, jumlah
  pending: pending, waiting, unapproved, held, on hold, reserved, locked, frozen, tertunda, ditahan, menunggu
  debts: debt, debts, owed, owing, due, receivable, payable, hutang, utang, piutang, kasbon, tagihan
  # What went in or out over time, and so is no balance.
  earned: >
    lifetime, life time, all time, alltime, ever, earned, earn, accrued, accumulated, cumulative, collected, awarded, issued, credited, gained,
    initial, original, historical, akumulasi, diperoleh, didapat, terkumpul, perolehan, masuk
  spent: >
    spent, redeemed, redemptions, used, usage, expired, debited, deducted,
    keluar, ditukar, ditukarkan, terpakai, dipakai, digunakan, pemakaian, hangus
  expiring: expiring, to expire, will expire, akan hangus, akan kedaluwarsa
  other_totals: >
    average, avg, qualifying, tier, next, needed, previous, prior, old, last order, last visit, last purchase, last transaction,
    rata, sebelumnya, lalu
  # These count only without a word for what is left, or for money: Amount this month, but not Saldo belanja.
  periods: >
    today, week, month, year, ytd, mtd, monthly, yearly, annual, spend, spending, purchase, purchases, sales,
    hari ini, bulan, tahun, belanja, pembelian
  not_amounts: >
    limit, rate, ratio, multiplier, score, percent, id, code, no, number, days, terms, credit card, point of sale, pickup point,
    batas, plafon, kode, nomor, kartu kredit
  scales: cents, cent, minor, pence, pennies, subunits, micros, thousands, millions, 000, 000s, 1000, x1000, sen, rb, jt, ribu, ribuan, juta, jutaan
  currency: currency, cur, curr, ccy, mata uang, valuta, devise, moneda, moeda, währung
  # Which of several programs a row is in.
  programs: program, programme, point type, points type, ctype, wallet type, balance type, credit type, reward type, jenis poin, jenis saldo

  # Whether an account is open.
  statuses: status
  open: active, enabled, valid, open, live, activated, aktif
  closed: >
    disabled, inactive, deactivated, deactivation, closed, closure, deleted, deletion, removed, archived, blocked, banned, blacklist,
    blacklisted, suspended, suspension, terminated, termination, cancelled, canceled, cancellation, void, voided, revoked, expired, excluded,
    frozen, locked, lost, stolen, fraud, merged, deceased,
    nonaktif, ditutup, tutup, dihapus, diblokir, blokir, dibatalkan, batal, ditangguhkan, dibekukan, hangus, meninggal
  # Of a voucher.
  used_up: redeemed, used, claimed, depleted, terpakai, dipakai, ditukar
  negations: not, non, never, un, tidak, belum, bukan
  # Values of a status that mean open, besides those above.
  in_good_standing: member, guest, candidate, enrolled, registered, approved, ok, normal, good, current, issued, unused, terdaftar
  "yes": true, t, yes, y, 1, ya, iya
  "no": false, f, no, n, 0, tidak
  # A status of something other than the account.
  other_statuses: >
    email, mail, sms, whatsapp, marketing, newsletter, subscription, consent, opt, notification, notifications, push, marital, tax,
    employment, tier, vip, level, last, since, order, orders, payment, shipping, address, verification, 2fa, pernikahan, perkawinan, nikah,
    segment, category, favorite, favourite, terakhir, sejak, kategori

  # What a log of transactions has.
  types: type, kind, action, event, operation, direction, activity, transaction, movement, entry, dc, d c, dr cr, jenis, tipe, aksi, mutasi
  not_directions: payment, card, method, customer, member, status, pembayaran, kartu, metode
  inwards: >
    credit, cr, c, k, in, earn, earned, earning, accrual, add, added, award, awarded, issue, issued, load, reload, topup, top up, deposit,
    kredit, masuk, tambah, dapat, setor
  outwards: >
    debit, dr, db, d, out, redeem, redeemed, redemption, spend, spent, use, used, burn, deduct, deducted, deduction, subtract, withdraw,
    withdrawal, payment, debet, keluar, kurang, pakai, tarik, tukar, penukaran, pemakaian
  # These make a log even if every row has the same.
  movements: earn, earned, earning, accrual, topup, top up, debit, debet, redeem, redemption, adjust, adjustment, refund, purchase, penukaran
  debits: debit, debits, debet, points out, amount out, money out, keluar
  running: balance after, balance before, running balance, new balance, points after, points before, saldo berjalan, saldo sesudah, saldo sebelum
  transactions: transaction, txn, trx, transaksi
  receipts: order, invoice, receipt, faktur, nota, struk
  descriptions: description, details, reason, entry, event, activity, action, keterangan, deskripsi, alasan
  remarks: note, notes, memo, comment, comments, remark, remarks, catatan
  changes: change, delta, adjustment, movement, mutasi, perubahan
  dates: date, time, datetime, timestamp, at, on, as of, period, created, updated, modified, tanggal, tgl, waktu, periode, dibuat, diperbarui
  # A list of customers has these too.
  record_dates: created, updated, modified, dibuat, diperbarui
  other_dates: >
    birth, birthday, join, joined, since, signup, sign up, registered, registration, enrolled, first, last, latest, recent,
    lahir, daftar, registrasi, gabung, bergabung, akhir, terakhir

# Signs and names, with the currencies that use each. Codes such as JPY are all known.
currencies:
  $: USD CAD AUD NZD SGD HKD TWD BND FJD JMD TTD BSD BBD BZD NAD XCD MXN ARS CLP COP UYU DOP
  us$: USD
  c$: CAD
  ca$: CAD
  a$: AUD
  au$: AUD
  nz$: NZD
  s$: SGD
  hk$: HKD
  r$: BRL
  €: EUR
  £: GBP EGP
  ¥: JPY CNY
  円: JPY
  元: CNY TWD
  ₹: INR
  ₩: KRW
  ₫: VND
  ฿: THB
  ₱: PHP
  rp: IDR
  rm: MYR
  rs: INR PKR LKR NPR
  kr: SEK NOK DKK ISK
  zł: PLN
  dollar: USD CAD AUD NZD SGD HKD TWD BND FJD JMD TTD BSD BBD BZD NAD XCD
  dolar: USD CAD AUD NZD SGD HKD TWD BND
  euro: EUR
  pound: GBP EGP
  sterling: GBP
  yen: JPY
  yuan: CNY
  rmb: CNY
  rupiah: IDR
  ringgit: MYR
  rupee: INR PKR LKR NPR
  baht: THB
  peso: MXN ARS CLP COP UYU DOP PHP
  franc: CHF XAF XOF
  us dollar: USD
  canadian dollar: CAD
  australian dollar: AUD
  new zealand dollar: NZD
  singapore dollar: SGD
  hong kong dollar: HKD
  dolar singapura: SGD
  dolar australia: AUD
  mexican peso: MXN
  philippine peso: PHP

# A title may have any three capitals, as in Cabang BSD. Only these count there, unless it says "in BSD" or "(BSD)".
usual_codes: usd, eur, gbp, jpy, cny, cad, aud, nzd, sgd, hkd, chf, sek, nok, dkk, pln, idr, myr, thb, vnd, inr, krw, mxn, brl, zar, aed

# Codes that are words or names too. They count only in capitals, and in a title only as "in ALL" or "(ALL)".
codes_like_words: all, top, try, cup, pen, bob, mad, gel, sos, mop, bam, rub, ron, amd, php, cop, lak, kes, ang, bbd, ern, mur, pab, yer, dop, cdf, ssp, std, mnt
