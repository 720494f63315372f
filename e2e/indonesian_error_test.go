package e2e

import (
	"testing"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func inIndonesian(client testkit.Client) testkit.Client { return client.With("Accept-Language", "id") }

func (s scene) indonesianDesk(role string) world.Desk {
	desk := s.desk(role)
	desk.Client = inIndonesian(desk.Client)
	return desk
}

func TestAProblemsFieldErrorsFollowAcceptLanguage(t *testing.T) {
	s := start(t, "retail")
	const grant = `{"customer_id": "ana", "asset": "points", "amount": "1.5", "reason": ""}`

	s.Server.Post("/v1/grants", grant).Refused(422, "invalid_request").Has(`{
		"detail": "The request is not valid. amount: must be a whole number. reason: is required.",
		"errors": [{"field": "amount", "message": "must be a whole number"}, {"field": "reason", "message": "is required"}]}`)
	inIndonesian(s.Server).Post("/v1/grants", grant).Refused(422, "invalid_request").Has(`{
		"detail": "Permintaan tidak valid. amount: harus berupa bilangan bulat. reason: wajib diisi.",
		"errors": [{"field": "amount", "message": "harus berupa bilangan bulat"}, {"field": "reason", "message": "wajib diisi"}]}`)

	inIndonesian(s.Server).Post("/v1/grants", `{"customer_id": 7, "asset": "points", "amount": 1, "reason": "x", "colour": "red"}`).
		Is(422).Says("customer_id: harus berupa teks", "colour: bukan isian dalam permintaan ini")
	inIndonesian(s.Manager).Get("/v1/transactions?limit=many").Is(422).Says("limit: harus berupa bilangan bulat")
	inIndonesian(s.Owner).Put("/v1/program", `{"reason": "Typo", "yaml": %q}`, edited(t, "retail", "currency: IDR", "currency: IDR\ncurrancy: IDR")).
		Refused(422, "invalid_program").Says("Program tidak valid. baris ", "currancy: bukan pengaturan; yang tersedia: ")
}

func TestTheWordsInsideARefusalAreTranslatedButNotItsFigures(t *testing.T) {
	s := start(t, "retail")
	s.sell("paid", "ana", 100_000, 0).Is(201)
	s.refund("paid", `{"amount": 1000}`).Is(201)

	inIndonesian(s.Cashier).Get("/v1/staff").Refused(403, "forbidden").Has(`{
		"detail": "Peran kasir tidak memiliki izin ini: mengubah program, pengaturan, kunci, atau staf.",
		"figures": {"role": "cashier", "permission": "change the program, settings, keys or staff"}}`)
	inIndonesian(s.Server).Get("/v1/orders/cash").Refused(404, "not_found").Has(`{"detail": "Tidak ada pesanan cash.", "figures": {"kind": "order"}}`)
	inIndonesian(s.Server).Post("/v1/orders/paid/payments", `{"payments": []}`).Refused(409, "wrong_order_status").Has(`{
		"detail": "Pesanan paid berstatus dikembalikan sebagian; tindakan ini memerlukan status belum dibayar.",
		"figures": {"status": "partially_refunded", "needed": "unpaid"}}`)
	s.nothingLeft()
}

func TestAStoredRefusalIsToldInTheLanguageOfEachRepeat(t *testing.T) {
	s := start(t, "retail")
	s.sell("first", "ana", 100_000, 0).Is(201)
	const refund = `{"items": [{"id": "9", "quantity": 1}]}`

	inIndonesian(s.Manager).Once("return").Post("/v1/orders/first/refunds", refund).Is(422).Says("harus salah satu baris pesanan, yang berjumlah 0")
	s.Manager.Once("return").Post("/v1/orders/first/refunds", refund).Is(422).Says("must be one of the order's lines, of which it has 0")
	s.nothingLeft()
}

func TestAnImportsQuestionsNotesAndBadRowsFollowAcceptLanguage(t *testing.T) {
	s := start(t, "shop")
	manager := inIndonesian(s.Manager)

	upload(manager, "kind=customers&dry_run=true", "Card;Coins\n7;1\n").Refused(422, "unreadable_file").
		Says(`tidak ada kolom berjudul customer_id, hanya \"Card\", \"Coins\": `)
	const file = "customer_id,coins,is required\nana,lots,x\nbob,5,y\nbob,6,y\n"
	preview := upload(manager, "kind=customers&dry_run=true", file).Is(200).Has(`{"notes": ["Kolom berikut dilewati: \"is required\"."]}`)
	for _, rows := range []testkit.Reply{preview, manager.Get("/v1/imports/%s/bad-rows", preview.Text("id"))} {
		rows.Says(`\"lots\" bukan angka`, "yang sama dengan baris 3: hapus salah satu, atau aktifkan opsi sum untuk menjumlahkannya")
	}
	s.Manager.Get("/v1/imports/%s", preview.Text("id")).Says("These columns were left out", `\"lots\" is not a number`)
}

func TestAConsoleFormsMistakesAreInTheReadersLanguage(t *testing.T) {
	s := start(t, "retail")
	s.Grant("ana", "points", 10)
	const adjust = "/console/customer/adjust?id=ana"
	form := []string{"asset", "points", "change", "deduct", "amount"}

	s.desk("manager").Send(adjust, append(form, "banyak")...).Is(422).
		Says("<li>Amount must be a decimal number, such as 1500.50.</li>", "<li>Reason is required.</li>", ">Is required.</small>")
	desk := s.indonesianDesk("manager")
	desk.Send(adjust, append(form, "banyak")...).Is(422).Says("Permintaan ini tidak berhasil, dan tidak ada yang berubah.",
		"<li>Jumlah harus berupa angka desimal, misalnya 1500.50.</li>", "<li>Alasan wajib diisi.</li>", ">Wajib diisi.</small>", `value="banyak"`)
	desk.Send(adjust, append(form, "50", "reason", "Salah catat")...).Is(422).Says("Saldo poin tidak cukup")
	desk.Get("/console/order?id=nothing").Is(404).Says("Tidak ada pesanan nothing.")
	s.indonesianDesk("cashier").Get("/console/staff").Is(403).Says("Peran kasir tidak memiliki izin ini: mengubah program")
	s.Holds("ana", "points", 10, 10)
}

func TestAFieldWithNoNameOfItsOwnGoesByItsLabel(t *testing.T) {
	s := start(t, "retail")
	form := []string{"server.host", "https://mail.example", "server.port", "587", "server.security", "starttls", "from", "shop@example.com"}

	s.desk("owner").Send("/console/mail/save", form...).Is(422).Says("<li>SMTP server: must be a host&#39;s name")
}

func TestTheWalletsRefusalsAreInTheCustomersLanguage(t *testing.T) {
	s := start(t, edited(t, "comics", "minimum: {reader: 20000, ", "minimum: {"))
	s.Server.Put("/v1/customers/ana", `{"verified": true}`).Is(200)
	s.Grant("ana", "diamond", 500)
	ana := inIndonesian(s.Customer("ana"))
	form := []string{"asset", "diamond", "destination.bank", "BCA", "destination.account_number", "1234567890", "destination.account_name", "Ana", "amount", "400"}

	sendWalletForm(ana, "withdraw/review", form...).Is(422).Says("Ini hanya untuk pelanggan berperan keduanya, kreator; peran pelanggan ini adalah pembaca.")
	s.Holds("ana", "diamond", 500, 500)
}
