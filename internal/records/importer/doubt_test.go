package importer

import (
	"cmp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

const pointsAndCredit = `currency: USD
assets:
  points: {names: {en: points, id: poin}, value: 0.01, waiting_days: 14}
  credit: {names: {en: store credit}, kind: store_credit}
`

// With adds settings, as questions offer them, to options.
func With(options Options, settings ...string) Options {
	options.Kind = models.ImportCustomers
	for _, setting := range settings {
		switch name, value, _ := strings.Cut(setting, "="); name {
		case "column":
			options.Columns = append(options.Columns, value)
		case "asset":
			options.Asset = value
		case "decimal":
			options.Decimal = value
		case "file_name":
			options.FileName = value
		case "open":
			options.Open = append(options.Open, value)
		case "closed":
			options.Closed = append(options.Closed, value)
		case "sum":
			options.Sum = true
		case "skip_expired":
			options.SkipExpired = true
		}
	}
	return options
}

// follow reads a file, and takes the first answer to each question until none is left. It returns every
// answer that was offered, and what was read in the end.
func follow(t *testing.T, content, given string) (offered, read string) {
	rules, err := program.Parse(pointsAndCredit)
	require.NoError(t, err)
	options, asked := With(Options{}, strings.Split(given, ";")...), []string{}
	for range 4 {
		_, err := parse(rules, content, options)
		if err == nil {
			break
		}
		for _, question := range refusal.From(err).Fields {
			if len(question.Options) == 0 {
				return strings.Join(asked, "; "), question.Message
			}
			asked = append(asked, strings.ReplaceAll(strings.Join(question.Options, " | "), "column=", ""))
			options = With(options, question.Options[0])
		}
	}
	return strings.Join(asked, "; "), describeUnder(rules, content, options)
}

const aLog = "the file is a log of transactions, not a list of balances, going by "

// misleading files each have the options that are given, all the answers that may be offered, and how the result begins.
var misleading = []struct{ name, file, given, offered, want string }{
	// Harmless columns.
	{name: "an address and habits", want: "7 Ana points 5",
		file: "id,Name,Points,State,Card Number,Total Spent,Credit Limit,Appointments,Tax Amount,Marital Status,Last Order ID,Payment Type,Created\n" +
			"7,Ana,5,ON,4411,90.5,500,3,2,Single,1001,Debit,2026-01-02"},
	{name: "totals beside a balance", file: "customer_id,Lifetime Points,Points Redeemed,Points\n7,900,850,50", want: "7 points 50"},
	{name: "a weak heading beside a firm one", file: "customer_id,points,points_balance\n7,900,50", want: "7 points 50"},
	{name: "a lookalike of zeros", file: "customer_id,points,Deposit\n7,5,0.00\nTotal,5,1", want: "7 points 5"},
	{name: "a status that closes nothing", file: "customer_id,points,Status,Deleted at,Currency\n7,5,Active,,USD", want: "7 points 5"},
	{name: "a title that is a shop's name", file: "Euro Mart: TOP members\ncustomer_id,credit\n7,5", want: "7 credit 5"},
	{name: "headings run together", file: "CUSTOMERID,CURRENTPOINTBALANCE\n7,5", want: "7 points 5"},

	{name: "a customer's record", want: "7 points 5\n8 points 6",
		file: "Cabang BSD (RS Pusat)\ncustomer_id,Points,Created At,Description,Latest Order Date,Last Activity,Billing State,Segment,Program Level,Points Earned,Points Expired\n" +
			"7,5,2026-01-01,Oat milk,2026-02-01,Earned points,NV,Lost,Gold,9,0\n8,6,2026-01-01,,2026-02-01,Redeemed reward,OR,Loyal,Silver,9,1"},
	{name: "a place in a title", file: "Cabang BSD (RM Depok)\ncustomer_id,credit\n7,5", want: "7 credit 5"},

	// The wrong customer.
	{name: "a row's ID and an account's", file: "id,Account ID,points\n1,17,5\n2,17,6\n3,18,1", offered: "Account ID=customer_id | id=customer_id", want: "17 points 5"},
	{name: "a surname under Name", file: "customer_id,First Name,Name\n7,Ana,Reyes\n8,Bo,Bo Lind", want: "7 Ana Reyes\n8 Bo Lind"},
	{name: "a surname inside a name", file: "customer_id,Name,Last Name\n7,Leeann,Lee", want: "7 Leeann Lee"},
	{name: "cards of one person", file: "ID,Name,Email,Balance\n901,Ana,ana@example.com,5\n902,Ana,Ana@example.com,6", given: "asset=credit",
		offered: "Email=customer_id", want: "ana@example.com Ana ana@example.com credit 5\nAna@example.com Ana ana@example.com credit 6"},
	{name: "cards with nobody", file: "ID,Initial Value,Balance\n901,10,5", given: "asset=credit", want: `the column "ID" may have the IDs of cards`},
	{name: "cards with codes", file: "ID,Code,Email,Credit\n1,GC-AB12,a@example.com,5", offered: "Email=customer_id | ID=customer_id", want: "a@example.com a@example.com credit 5"},
	{name: "a statement", file: "customer_id,Saldo Awal,Masuk,Keluar,Saldo Akhir\n7,100,50,120,30", given: "asset=credit", offered: "Saldo Akhir=balance", want: "7 credit 30"},
	{name: "a shop's ID", file: "id,Phone,Name,Points\n3,2025550101,Ana,5\n3,2025550102,Bo,6", offered: "Phone=customer_id", want: "2025550101 Ana +12025550101 points 5"},
	{name: "a card's ID in an aside", file: "ID (card),Email,Points\n901,a@example.com,5", want: "a@example.com a@example.com points 5"},
	{name: "a row's ID and a member's", file: "id,member_id,points\n1,17,5", want: "17 points 5"},
	{name: "a row's ID and a rival that repeats", file: "id,wp_user_id,points\n1,17,5\n2,17,6", offered: "wp_user_id=customer_id", want: "17 points 5\n17 points 6"},
	{name: "two IDs", file: "id,Kode Pelanggan,points\n1,17,5", offered: "Kode Pelanggan=customer_id | id=customer_id", want: "17 points 5"},
	{name: "a user who is staff", file: "User ID,Customer Code,points\n1,17,5\n1,18,5", offered: "Customer Code=customer_id", want: "17 points 5"},
	{name: "a phone or an e-mail", file: "Phone,Email,Points\n2025550101,a@example.com,5", offered: "Phone=customer_id | Email=customer_id", want: "2025550101 +1202"},
	{name: "a row with no key", file: "No,Email,Points\n1,a@example.com,5\n2,,6", want: "a@example.com a@example.com points 5\nline 3: email: is required"},
	{name: "e-mail under another heading", file: "Customer,Points\nA@example.com,5", offered: "Customer=customer_id", want: "A@example.com a@example.com points 5"},
	{name: "a garbled file", file: "ï»¿customer_id,phone,points\n7,2025550101,5", want: `the column "ï»¿customer_id" shows that a program misread`},
	{name: "no header", file: "0042,1500\n0043,80", given: "column=#1=customer_id;column=#2=points", want: `has the value "0042" where a heading should be`},
	{name: "one heading twice", file: "customer_id,Points,Points\n7,5,6", offered: "#2=points_balance | #3=points_balance", want: "7 points 5"},
	{name: "parts of a name", file: "customer_id,Surname,First Name,Middle Name\n7,Reyes,Ana,\n8,Lind,,\n9,Cruz,Bo,J", want: "7 Ana Reyes\n8 Lind\n9 Bo J Cruz"},

	// The wrong balance.
	{name: "an amount and what is left", file: "customer_id,Amount,Available Balance\n7,100,15", given: "asset=credit", offered: "Available Balance=balance", want: "7 credit 15"},
	{name: "the same with no asset", file: "customer_id,Amount,Amount left\n7,100,15", given: "asset=credit", offered: "Amount left=balance", want: "7 credit 15"},
	{name: "opening and closing", file: "customer_id,Saldo Awal,Saldo Akhir\n7,100,15", offered: "Saldo Akhir=balance; asset=credit | asset=points", want: "7 credit 15"},
	{name: "points and a balance of them", file: "customer_id,Points,Balance\n7,900,50", given: "asset=points", offered: "Balance=points_balance", want: "7 points 50"},
	{name: "only a lifetime total", file: "customer_id,Points (lifetime),Points Earned\n7,900,900", want: `the column "Points (lifetime)" is a total over time`},
	{name: "points before those spent", file: "customer_id,Points,Points Used\n7,900,850", want: `the column "Points" may be the figure before`},
	{name: "points that are said to be left", file: "customer_id,Points,Points Used\n7,900,850", given: "column=Points Used=ignore", want: "7 points 900"},
	{name: "a total before those spent", file: "customer_id,Total Poin,Poin Terpakai\n7,900,850", want: `the column "Total Poin" may be the figure before`},
	{name: "an amount before what was used", file: "customer_id,Amount,Used\n7,100,85", given: "asset=credit", want: `the column "Amount" may be the figure before`},
	{name: "an opening figure", file: "customer_id,Opening Balance,Earned,Redeemed\n7,100,50,120", given: "asset=points", want: `the column "Opening Balance" may be the figure`},
	{name: "an old balance, and a worth", file: "customer_id,Previous Balance,Points,Points Value ($)\n7,900,500,5.00", want: "7 points 500"},
	{name: "a count", file: "customer_id,Number of Points\n7,5", offered: "Number of Points=points_balance | Number of Points=ignore", want: "7 points 5"},
	{name: "what is outstanding", file: "customer_id,Outstanding Points\n7,5", offered: "Outstanding Points=points_balance | Outstanding Points=ignore", want: "7 points 5"},
	{name: "money to shop with", file: "customer_id,Poin,Voucher Belanja\n7,5,9", offered: "Voucher Belanja=credit_balance | Voucher Belanja=ignore", want: "7 credit 9"},
	{name: "the date of a part", file: "customer_id,Points,Expiring Points,Expiry\n7,500,20,2037-01-01", offered: "Expiry=ignore; Expiring Points=ignore", want: "7 points 500"},
	{name: "an expiry that sounds closed", file: "customer_id,Poin,Tanggal Hangus\n7,5,2037-01-01", offered: "Tanggal Hangus=expires_at | Tanggal Hangus=ignore", want: "7 points 5 2037"},
	{name: "a scale in a title", file: "Saldo (dalam ribuan)\ncustomer_id,credit\n7,150", want: `"Saldo (dalam ribuan)" says that the amounts are not in whole units`},
	{name: "a scale in a column", file: "customer_id,credit,Unit\n7,1500,cents", want: `the column "Unit" has "cents"`},
	{name: "a second pot", file: "customer_id,Points,Wallet\n7,5,20", offered: "Wallet=credit_balance | Wallet=ignore", want: "7 credit 20\n7 points 5"},
	{name: "one far down", file: "customer_id,Points,Cashback\n" + strings.Repeat("7,5,0\n", 1500) + "8,5,2", offered: "Cashback=credit_balance | Cashback=ignore", want: "7 points 5"},
	{name: "what is owed", file: "customer_id,Poin,Saldo Hutang\n7,5,20", offered: "Saldo Hutang=ignore", want: "7 points 5"},
	{name: "pending points", file: "customer_id,Points,Pending Points\n7,5,20", offered: "Pending Points=points_pending | Pending Points=ignore", want: "7 points 5\n7 points 20"},
	{name: "cents", file: "customer_id,Balance (cents)\n7,1500", given: "asset=credit", want: `the column "Balance (cents)" counts in parts`},
	{name: "assets under another heading", file: "customer_id,Unit,Balance\n7,points,5\n7,credit,6", given: "asset=credit", offered: "Unit=asset", want: "7 points 5\n7 credit 6"},
	{name: "two programs", file: "customer_id,Program,Points\n7,Loyalty,5\n8,Gift cards,6", want: `the column "Program" has "Loyalty", "Gift cards"`},
	{name: "a part's expiry", file: "customer_id,Points,Next expiration date\n7,5,2037-01-01", offered: "Next expiration date=ignore", want: "7 points 5"},
	{name: "an expiry", file: "customer_id,Points,Tgl Expired\n7,5,2037-01-01", offered: "Tgl Expired=expires_at | Tgl Expired=ignore", want: "7 points 5 2037-01-01"},
	{name: "what has expired", file: "customer_id,Points,Expiry\n7,5,2027-01-14\n7,6,2027-01-15", given: "skip_expired=true", want: "7\n7 points 6 2027-01-15"},

	// The wrong kind of value.
	{name: "a column of currencies", file: "customer_id,credit,Mata Uang\n7,5,usd\n8,5,EUR\n9,5,Canadian dollar\n10,0,EUR",
		want: "7 credit 5\nline 3: currency: is \"EUR\", but the business's currency is USD\nline 4: currency: is \"Canadian dollar\", but the business's currency is USD\n10"},
	{name: "codes under another heading", file: "customer_id,credit,Unit\n7,5,JPY", offered: "Unit=currency", want: `line 2: currency: is "JPY"`},
	{name: "a currency beside points", file: "customer_id,points,currency\n7,5,JPY", offered: "currency=ignore", want: "7 points 5"},
	{name: "in a heading", file: "customer_id,Store credit (€)\n7,5", want: `the column "Store credit (€)" is in €`},
	{name: "in a heading that an option names", file: "customer_id,balance_jpy\n7,5", given: "column=balance_jpy=credit", want: `the column "balance_jpy" is in jpy`},
	{name: "in one heading of two", file: "customer_id,Balance EUR,Balance USD\n7,5,6", offered: "Balance USD=balance; asset=credit", want: "7 credit 6"},
	{name: "in a title", file: "Wallets, amounts in rupiah\ncustomer_id,credit\n7,5", want: `"Wallets amounts in rupiah" says that the money is in rupiah`},
	{name: "in the file's name", file: "customer_id,credit\n7,5", given: "file_name=credit_CAD.csv", want: `"credit_CAD" says that the money is in CAD`},
	{name: "in a cell", file: "customer_id,credit\n7,S$5\n8,$5", want: "line 2: credit_balance: \"S$5\" is in S$, but the business's currency is USD\n8 credit 5"},
	{name: "money as points", file: "customer_id,amount,currency\n7,5,USD\n8,$5,", given: "asset=points",
		want: "line 2: currency: is \"USD\", so the balance is money, and points are not\nline 3: balance: \"$5\" is money ($), and points are not"},
	{name: "directions", file: "customer_id,Jenis,Poin\n7,Masuk,5\n8,Keluar,3", given: "column=Jenis=ignore;sum=true", want: aLog + `"Masuk", "Keluar"`},
	{name: "directions as letters", file: "customer_id,D/C,Amount\n7,C,5\n8,D,3", given: "asset=credit", want: aLog},
	{name: "one direction", file: "customer_id,Action,Points\n7,earn,5\n8,earn,3", want: aLog},
	{name: "debits and credits", file: "customer_id,Debit,Credit\n7,,50\n8,30,", given: "column=Debit=ignore", want: aLog + `the column "Debit"`},
	{name: "a running balance", file: "customer_id,Points,Balance after\n7,5,5", given: "column=Balance after=points", want: aLog},
	{name: "a history that is summed", file: "customer_id,Date,Amount,Balance\n7,2026-01-01,5,5\n7,2026-01-02,5,10", given: "asset=credit;sum=true", want: aLog},
	{name: "receipts", file: "customer_id,Invoice No,Points\n7,A1,5", want: aLog + `the column "Invoice No"`},
	{name: "reasons", file: "customer_id,Points,Description,Date\n7,5,Birthday,2026-01-01", want: aLog},
	{name: "signs", file: "customer_id,Points,Created at\n7,5,2026-01-01\n7,-2,2026-01-01", want: aLog},
	{name: "changes", file: "customer_id,Points Change\n7,5", want: aLog},
	{name: "a log whose amount an option names", file: "customer_id,No Transaksi,Tanggal,Nominal\n7,T1,2026-01-01,5", given: "column=Nominal=credit", want: aLog},
	{name: "types in any words", file: "customer_id,Date,Type,Points\n7,2026-01-01,Gain,5\n8,2026-01-01,Loss,5", want: aLog},
	{name: "directions in remarks", file: "customer_id,Points,Note,Date\n7,5,Earned on order 1001,2026-01-01\n8,5,Redeemed for a coupon,2026-01-01", want: aLog},
	{name: "a column of signs", file: "customer_id,+/-,Points\n7,+,50\n7,-,10", want: aLog},
	{name: "another dollar", file: "customer_id,Credit (Canadian dollars)\n7,5", want: `the column "Credit (Canadian dollars)" is in Canadian dollars`},
	{name: "wallets by currency", file: "customer_id,credit,Wallet\n7,5,USD wallet\n8,5,EUR wallet", offered: "Wallet=currency", want: "7 credit 5\nline 3: currency"},
	{name: "in a footer", file: "customer_id,credit\n7,5\nAll amounts in EUR,", want: `"All amounts in EUR" says`},
	{name: "closed accounts", file: "customer_id,points,Account Status\n,x,Closed\n7,5,Active\n9,5,Dormant", offered: "open=Dormant | closed=Dormant", want: "7 points 5\n9 points 5"},
	{name: "statuses as letters", file: "customer_id,points,Status\n8,5,I\n7,5,A", given: "closed=i", offered: "open=A | closed=A", want: "7 points 5"},
	{name: "a negation", file: "customer_id,points,Blocked\n8,5,Blocked\n7,5,Not blocked", offered: "Blocked=closed", want: "7 points 5"},
	{name: "vouchers that were used", file: "customer_id,credit,Redeemed\n8,5,yes\n7,5,no", offered: "Redeemed=closed", want: "7 credit 5"},
	{name: "a count that sounds closed", file: "customer_id,points,Cancelled Bookings\n8,5,1\n7,5,0", want: "7 points 5",
		offered: "Cancelled Bookings=closed | Cancelled Bookings=ignore"},
	{name: "closed under another heading", file: "customer_id,points,Note\n7,5,\n8,5,Blocked", offered: "Note=closed", want: "7 points 5"},
	{name: "deleted on a date", file: "customer_id,points,deleted_at\n7,5,2026-01-01\n8,6,NULL", offered: "deleted_at=closed", want: "8 points 6"},
	{name: "one closed far down", file: "customer_id,points,Aktif\n" + strings.Repeat("7,5,Ya\n", 1500) + "8,5,Tidak", offered: "Aktif=active", want: "7 points 5"},
	{name: "a status in digits", file: "customer_id,points,status\n7,5,1\n8,6,0", offered: "status=active | status=closed | status=ignore", want: "7 points 5"},

	// Other products' layouts.
	{name: "Smile", file: "email,points\na@example.com,5", want: "a@example.com a@example.com points 5"},
	{name: "Yotpo", file: "Full Name,First Name,Last Name,Email,Points Balance,Points Spent\n,Ana,Reyes,a@example.com,5,90", want: "a@example.com Ana Reyes a@example.com points 5"},
	{name: "LoyaltyLion", file: "id,merchant_id,email,points_approved,points_pending,points_spent\n1,17,a@example.com,5,0,90", want: "17 a@example.com points 5"},
	{name: "Square", file: "Reference ID,First Name,Last Name,State,Square Customer ID,Creation Source,Lifetime Spend,Email Subscription Status\n,Ana,Reyes,NV,X1,Import,$90,unsubscribed",
		want: "X1 Ana Reyes"},
	{name: "Shopify's gift cards", offered: "Email=customer_id; Expired?=closed; Enabled?=active", want: "a@example.com Ana a@example.com credit 5",
		file: "Id,Last Characters,Customer Name,Email,Recipient Email,Order Name,Date Issued,Expires On,Initial Balance,Current Balance,Currency,Expired?,Enabled?\n" +
			"91,aa,Ana,a@example.com,,#1,2026-01-01,,10,5,USD,false,true\n92,bb,Bo,b@example.com,,#2,2026-01-01,,10,6,USD,false,false\n" +
			"93,cc,Cy,c@example.com,,#3,2025-01-01,2026-01-01,10,7,USD,true,true"},
	{name: "Shopify's store credit", file: "Customer ID,Starting store credit balance,Credited store credit value,Ending store credit balance\n7,1,9,10", want: "7 credit 10"},
	{name: "Shopify's log", file: "Customer ID,Store credit event,Credited store credit value,Debited store credit value\n7,x,9,0", want: aLog + "its layout"},
	{name: "Loyverse", file: "Customer ID,Customer name,Customer code,Points balance,Total visits,Total spent\nf3,Ana,77,5,2,90", want: "f3 Ana points 5"},
	{name: "WooCommerce's points", file: "id,user_id,points,points_balance,order_id,date\n1,17,500,120,1001,2026-01-02", want: "17 points 120"},
	{name: "WPLoyalty", file: "id,user_email,refer_code,points,used_total_points,earn_total_point,is_banned_user\n1,a@example.com,R1,5,1,6,0\n2,b@example.com,R2,5,1,6,1",
		offered: "is_banned_user=closed", want: "a@example.com a@example.com points 5"},
	{name: "TeraWallet's balances", file: "user_id,email,amount\n17,a@example.com,5", given: "asset=credit", want: "17 a@example.com credit 5"},
	{name: "TeraWallet's log", file: "id,user_id,type,amount,details\n1,17,credit,5,Top-up", given: "asset=credit", want: aLog + "its layout"},
	{name: "Wallet System", file: "User Id,Wallet Balance\n17,5", want: "17 credit 5"},
	{name: "Odoo", file: "Code,Partner,Partner/Email,Points,Balance,Expiration Date\n044a,Ana,a@example.com,5,5 Points,2037-01-01",
		offered: "Partner/Email=customer_id; asset=credit | asset=points", want: "a@example.com Ana a@example.com credit 5 2037-01-01"},
	{name: "Moka", file: "Name,Email,Phone,State,Total # of orders,Amount This Month,Amount Lifetime,Current Point Balance,Reward Redeemed,Member Spending\nAna,,2025550101,,2,10,90,5,1,80",
		want: "2025550101 Ana +12025550101 points 5"},
	{name: "DealPOS", file: "Code,Name,Status,LoyaltyPoint,LoyaltyPointExpiryDate\nC1,Ana,Active,5,2037-01-01\nC2,Bo,Suspended,5,", offered: "Status=active", want: "C1 Ana points 5 2037-01-01"},
}

func TestAFileIsReadRightlyOrAskedAboutAndItsAdviceLeadsToTheRightResult(t *testing.T) {
	for _, c := range misleading {
		t.Run(c.name, func(t *testing.T) {
			offered, read := follow(t, c.file, c.given)
			assert.Equal(t, c.offered, offered)
			assert.Equal(t, c.want, read[:min(len(read), len(c.want))], read[:min(len(read), 300)])
		})
	}
}

func TestRowsOfClosedAccountsGiveNothing(t *testing.T) {
	_, read := follow(t, "customer_id,points,Enabled,Banned\n7,5,yes,no\n8,6,no,no\n9,7,yes,yes", "")
	assert.Equal(t, "7 points 5", read)
}

func TestAWorkbooksCurrencyIsReadFromItsFormatAndItsSheetsName(t *testing.T) {
	workbook := func(sheet, format string) string {
		f := excelize.NewFile()
		style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &format})
		require.NoError(t, err)
		require.NoError(t, f.SetSheetRow("Sheet1", "A1", &[]any{"customer_id", "credit"}))
		require.NoError(t, f.SetSheetRow("Sheet1", "A2", &[]any{"'+7", 5000}))
		require.NoError(t, f.SetCellStyle("Sheet1", "B2", "B2", style))
		require.NoError(t, f.SetSheetName("Sheet1", sheet))
		file, err := f.WriteToBuffer()
		require.NoError(t, err)
		_, read := follow(t, file.String(), "")
		return read
	}
	for format, sign := range map[string]string{`[$¥-411]#,##0`: "¥", `_-"Rp"* #,##0_-;\-"Rp"* #,##0_-`: "Rp", `#,##0.00\ €`: "€", `\R\M0`: "RM", `0 [$CHF]`: "CHF"} {
		assert.Contains(t, workbook("Wallets", format), `"5000" is in `+sign+",", format)
	}
	for _, format := range []string{`"$"#,##0.00_);[Red]\("$"#,##0.00\)`, `[$$-409]0`, `[$-421]#,##0`, `0 "left"`} {
		assert.Equal(t, "+7 credit 5000", workbook("Wallets", format), format)
	}
	assert.Contains(t, workbook("Wallets EUR", "0"), "says that the money is in EUR")
}

func TestEveryLayoutAndHeadingNamesAField(t *testing.T) {
	for _, l := range layouts {
		fields := append(Fields(shop(t), cmp.Or(l.Kind, models.ImportCustomers)), "points", "money")
		assert.Contains(t, []string{"", rowsOfLots, rowsOfCards, rowsOfTransactions}, l.Rows, l.Name)
		for _, field := range l.Columns {
			assert.Contains(t, fields, field, l.Name)
		}
	}
	for _, kinds := range []map[string]map[string]phrases{lexicon.Aliases, lexicon.Guesses} {
		for kind, headings := range kinds {
			for field := range headings {
				assert.Contains(t, Fields(shop(t), kind), field)
			}
		}
	}
}
