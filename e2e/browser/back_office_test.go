//go:build browser

package browser

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/fakexendit"
	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// readsIndonesian waits for some texts, unfolds the page and checks it, and requires it to have none of English's commonest words.
func (b *tab) readsIndonesian(page string, texts ...string) {
	b.t.Helper()
	b.sees(texts...)
	b.ask(`document.querySelectorAll("details").forEach((folded) => folded.open = true)`)
	b.check("id-" + page)
	assert.Equal(b.t, "null", b.ask(`document.querySelector("main").innerText.replace(/The (owner|manager)/g, "")
		.match(/.*(?<![\w.-])(the|and|is|are|of|to|for|from|with|by|not|must|may)(?![\w.-]).*/gi)`), "%s has English", page)
}

func indonesianDesk(t *testing.T, w *world.World) *tab {
	t.Helper()
	b := signIn(t, w, "owner")
	b.speakIndonesian()
	return b
}

func TestAnOwnerImportsAFileInIndonesian(t *testing.T) {
	w := world.New(t, "retail")
	file := filepath.Join(t.TempDir(), "anggota.csv")
	require.NoError(t, os.WriteFile(file, []byte("Member ID;Nama;Poin;Saldo Deposit;Expiry;Hobi\nm1;Siti;1.500;;03/04/2037\nm2;Budi;20;250.000;05/06/2037\n"), 0o600))
	b := indonesianDesk(t, w)
	b.press("Impor dan ekspor")
	b.press("Isi berkas yang diperlukan")
	b.readsIndonesian("imports", "Belum ada impor", "Pesanan lama memerlukan order_id, customer_id dan occurred_at, serta total")
	b.do(chromedp.SetUploadFiles(chromedp.CSS("input[type=file]"), []string{file}))
	b.press("Periksa berkas")
	b.readsIndonesian("import-questions", "pilih “Saldo kredit toko” di atas Saldo Deposit")
	b.choose("Saldo Deposit", "Saldo kredit toko")
	b.press("Periksa berkas")
	b.readsIndonesian("import-rejected", "Ada 2 baris yang salah")
	b.choose("Desimal", "Koma: 1.500,50")
	b.choose("Tanggal", "dmy: 31/12/2037")
	b.press("Periksa berkas")
	b.readsIndonesian("import-preview", "Ini akan mengimpor 2 pelanggan (2 baru)")
	b.press("Impor 2 pelanggan")
	b.readsIndonesian("import-completed", "2 pelanggan sudah diimpor.")
	w.Holds("m1", "points", 1500, 1500)

	b.visit(w.URL + "/console/export?kind=transactions&from=kemarin")
	b.readsIndonesian("export-refused", "anggota.csv")
	b.press("Jurnal")
	b.readsIndonesian("journal", "Menurut nilai nominal", "Saldo awal: poin")
	b.press("Ikhtisar")
	b.sees("Kinerja program", "Ditukar, dari seluruh poin yang diterbitkan")
	b.check("id-health")
}

func TestAnOwnerSetsUpKeysWebhooksMailAndPricesInIndonesian(t *testing.T) {
	w, receiver := world.New(t, "shop"), testkit.NewReceiver(t)
	port, nextLink := withMail(t, w)
	b := indonesianDesk(t, w)
	b.press("Kunci API")
	b.fill("Kegunaan", "Gudang")
	b.press("Buat kunci")
	b.readsIndonesian("keys", "Kunci yang baru.")

	b.press("Webhook")
	b.fill("Alamat", receiver.URL)
	b.fill("Kegunaan", "CRM")
	b.fill("Jenis peristiwa", "ledger.*")
	b.press("Tambah webhook")
	b.readsIndonesian("webhooks", "Rahasia tanda tangan untuk CRM.")
	receiver.Answer(500, "")
	w.Grant("ana", "coins", 5)
	w.Eventually("a delivery fails", func() bool { return w.Rows("deliveries WHERE tries > 0") == 1 })
	b.press("CRM")
	b.press("Kirim uji coba")
	b.readsIndonesian("webhook", "Uji coba gagal. Dijawab 500")

	b.press("Harga koin")
	b.fill("ID varian baru 1", "cangkir")
	b.fill("Harga varian baru 1", "650")
	b.readsIndonesian("prices", "Harga dalam koin")
	b.press("Tinjau perubahan")
	b.readsIndonesian("prices-confirm", "Ubah 1 harga?", "650 koin, atau uang")
	b.press("Simpan harga")
	b.sees("1 harga sudah disimpan.")

	b.press("Email")
	b.fill("Pengirim", "halo@toko.example")
	b.fill("Server SMTP", "127.0.0.1")
	b.choose("Enkripsi", "Tidak ada")
	b.fill("Port", port)
	b.press("Simpan")
	b.sees("Pengaturan sudah disimpan.")

	email := w.Owner.Get("/v1/staff").Text("data.0.email")
	lost := open(t, phone, w.URL+"/console/forgot?lang=id")
	lost.fill("Email", email)
	lost.readsIndonesian("forgot", "Lupa kata sandi?")
	lost.press("Kirimi saya tautan")
	lost.readsIndonesian("forgot-asked", "selama 30 menit")
	address := nextLink()
	b.press("Email")
	b.readsIndonesian("mail", "Tautan untuk membuat kata sandi")

	// The link may well be opened in another browser, which has made no choice of language.
	mailed := open(t, phone, address)
	mailed.fill("Kata sandi baru", "pendek")
	mailed.press("Simpan kata sandi")
	mailed.until(`document.querySelector("[role=alert]")`)
	mailed.readsIndonesian("reset", "Buat kata sandi baru")
}

func TestAnOwnerSeesAWithdrawalThroughInIndonesian(t *testing.T) {
	xendit := fakexendit.Start(false)
	t.Cleanup(xendit.Close)
	w := world.New(t, "comics", func(_ *app.Settings, options *app.Options) { options.XenditURL = xendit.URL })
	w.Server.Put("/v1/customers/c-17", `{"name": "Ana Wijaya", "verified": true}`).Is(200)
	w.Server.Put("/v1/customers/c-18", `{"name": "Budi Santoso"}`).Is(200)
	w.Grant("c-18", "reader", 2000)
	w.Server.Post("/v1/spends", `{"customer_id": "c-18", "asset": "reader", "amount": 2000, "reference": "komik", "seller_id": "c-17"}`).Is(201)
	asked := w.Server.Post("/v1/withdrawals", `{"customer_id": "c-17", "asset": "diamond", "amount": 60,
		"destination": {"bank": "BCA", "account_number": "1234567890", "account_name": "A. Wijaya"}}`).Is(202)

	b := indonesianDesk(t, w)
	named := func(page string, texts ...string) {
		b.readsIndonesian(page, append(texts, "Ana Wijaya")...)
		assert.NotContains(t, b.ask(`[...document.querySelectorAll("main a, dd, .heading")].map((e) => e.innerText)`), "c-1", page)
	}
	b.press("Operasi")
	b.press("Semua yang berjalan")
	named("operations", "Menunggu keputusan manajer.")
	b.press("Tugas harian")
	b.press("Jalankan sekarang")
	b.readsIndonesian("daily-job", "oleh The owner")
	b.press("Pencairan")
	named("withdrawals", "Diajukan")
	b.press("Rp60.000")
	named("withdrawal", "Pencairan Rp60.000", "Budi Santoso")
	w.Manager.Post("/v1/approvals/"+asked.Text("approval_id")+"/decision", `{"decision": "approve"}`).Is(200)
	b.press("Tampilkan rekening")
	named("withdrawal-to-pay", "1234567890", "Catat pembayaran")
	b.fill("Referensi bank", "TRF-1")
	b.press("Catat sebagai dibayar")
	named("withdrawal-paid", "Pembayaran sudah dicatat.")
	w.Holds("c-17", "diamond", 140, 140)

	b.press("Xendit")
	b.fill("Kunci rahasia", fakexendit.SecretKey)
	b.press("Simpan kunci")
	b.readsIndonesian("xendit", "Dompet digital", "sampai program memuat payout: xendit.")
}

func TestAnOwnerGivesACardAtABranchAndMergesAndErasesInIndonesian(t *testing.T) {
	w := world.New(t, strings.Replace(generous, "points: {", "points: {names: {en: points, id: poin}, lifetime_months: 12, ", 1))
	w.Server.Put("/v1/customers/ana", `{"name": "Ana Wijaya"}`).Is(200)
	w.Server.Put("/v1/customers/kembar", `{"name": "Ana Wijaya", "phone": "+62 812 3456 7890"}`).Is(200)
	b := indonesianDesk(t, w)
	b.press("Cabang")
	b.fill("Nama", "Pusat")
	b.press("Tambah cabang")
	b.sees("Pusat sudah ada di daftar.")

	b.press("Kartu hadiah")
	b.sees("Berikan kartu gratis")
	b.fill(b.ask(nameOf+`(document.querySelector("[name=amount]"))`), "25")
	b.fill("Alasan", "Undian")
	b.choose("Cabang", "Pusat")
	b.press("Terbitkan kartu")
	b.readsIndonesian("gift-cards", "Kode kartu yang baru.", "Diberikan gratis")
	assert.Equal(t, 1, w.Rows("transactions WHERE reference_type = 'gift_card' AND branch_id = 'Pusat'"))
	b.fill("Kode", b.ask(`document.querySelector(".secret").textContent`))
	b.press("Cek saldo")
	b.readsIndonesian("gift-card", "Diterbitkan pada", "Ganti kartu yang hilang")

	b.visit(w.URL + "/console/merge?id=ana")
	b.readsIndonesian("merge-search", "Gabungkan duplikat ke Ana Wijaya")
	b.press("Pratinjau penggabungan kembar")
	b.readsIndonesian("merge", "Setelah digabung", "Telepon, dari duplikat")
	b.fill("Alasan", "Terdaftar dua kali")
	b.press("Gabungkan")
	b.sees("Keduanya kini satu pelanggan.", "Teman yang diajak")

	b.visit(b.ask(`document.querySelector("a[href^='/console/lot']").href`))
	b.readsIndonesian("lot", "Perpanjang lot", "Hari terakhir yang baru")
	b.visit(w.URL + "/console/personal-data?id=ana")
	b.readsIndonesian("personal-data", "Data pribadi Ana Wijaya", "Hanguskan")
}
