package importer_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

func (b books) beginWith(content string, settings ...string) *models.Import {
	b.t.Helper()
	job, err := importer.Begin(b.t.Context(), b.Scope, importer.File(content), importer.With(customers, settings...), nil)
	require.NoError(b.t, err)
	return job
}

func (b books) holdings() string {
	return b.ask(`SELECT string_agg(concat_ws(' ', c.id, phone, email, net), ', ' ORDER BY c.id COLLATE "C")
		FROM customers c LEFT JOIN accounts a ON a.customer_id = c.id`)
}

func TestSpellingsOfAPhoneAreOneCustomerInEveryFile(t *testing.T) {
	b := open(t, "retail")
	b.setPhone("siti", "081234567001")
	b.begin("customer_id,points\n0812-3456-7004,4") // Keyed by phone as if it were an ID.
	const file = "No HP,Poin\n+62 812 3456 7001,1\n081234567002,10\n6281234567002,20\n081234567003,3\n0812-3456-7004,4\n+6281234567004,0"
	assert.Equal(t, [][]string{{"sum=true"}}, b.preview(file).Advice)
	job := b.beginWith(file, "sum=true")
	assert.Equal(t, "Imported 4 customers (2 new), with 34 points worth Rp34.", importer.Summary(b.Program, job, i18n.English))
	assert.Equal(t, "Telah diimpor 4 pelanggan (2 baru), dengan 34 poin senilai Rp34.", importer.Summary(b.Program, job, i18n.Indonesian))
	const want = "+6281234567002 +6281234567002 30, 0812-3456-7004 +6281234567004 4, 081234567003 +6281234567003 3, siti +6281234567001 1"
	assert.Equal(t, want, b.holdings())

	again := b.begin("Phone,Points\n81234567001,1\n81234567002,30\n81234567003,3\n81234567004,4")
	assert.Equal(t, "0 38", fmt.Sprint(again.Totals.New, " ", again.Totals.Assets[0].AlreadyImported))
	assert.Equal(t, want, b.holdings())
}

func TestAnEmailFindsItsOwnerAtTheLastMomentAndNeverMakesASecondCustomer(t *testing.T) {
	b := open(t, "shop")
	enrol := func(id, email string) {
		_, err := customer.Put(t.Context(), b.Scope, id, customer.Details{Email: &email})
		require.NoError(t, err)
	}
	file := "Email,Coins\nAna@Example.com,1\nzoe@example.com,2\n"
	for i := range 1000 {
		file += fmt.Sprintf("m%d@example.com,\n", i)
	}
	preview := b.preview(file)
	enrol("ana", "ana@example.com")
	job, err := importer.Confirm(t.Context(), b.Scope, preview.ID)
	require.NoError(t, err)
	enrol("z", "ZOE@example.com")
	assert.Contains(t, b.causes(b.finish(job)), `line 3: email: was left out: it now belongs to the customer "z", so none of this customer's rows`)
	b.finish(b.begin(file))
	assert.Equal(t, "ana 1, z 2 of 1002", b.ask(`SELECT string_agg(customer_id || ' ' || net, ', ' ORDER BY net) || ' of ' || (SELECT count(*) FROM customers) FROM accounts`))

	assert.Equal(t, `line 2: email: belongs to the customer "ana"
line 4: email: is also on line 3, for another customer
line 5: email: must be one e-mail address, such as name@example.com`,
		b.causes(b.preview("customer_id,email\n1,ANA@example.com\n2,bo@example.com\n3,Bo@example.com\n4,none")))
}

func TestRowsAreSummedOnRequestAndThatIsAdvisedOnlyForPartsOfABalance(t *testing.T) {
	b := open(t, "shop")
	for file, advised := range map[string]bool{
		"customer_id,credit\na,1.5\na,2.5":                             true,
		"id,customer_id,credit\n1,a,5\n2,a,5":                          true,
		"customer_id,credit\na,1\na,2\nb,5\nb,5":                       false,
		"customer_id,Last seen,credit\na,2026-01-31,1\na,2026-02-28,2": false,
		"customer_id,As of,credit\na,2026-01-31,1\na,2026-02-28,2":     false,
	} {
		rejected := b.preview(file)
		assert.Equal(t, models.ImportRejected, rejected.Status, file)
		assert.Equal(t, advised, len(rejected.Advice) > 0, file)
		assert.Equal(t, advised, strings.Contains(b.causes(rejected), "option sum"), file)
	}
	b.beginWith("customer_id,name,credit,expiry\na,,1.5,\na,Ana,2.5,\na,ANA,7,2037-01-01", "sum=true")
	assert.Equal(t, "Ana 4, 7", b.ask(`SELECT (SELECT name FROM customers) || ' ' || string_agg(amount::text, ', ' ORDER BY amount) FROM lots`))
	assert.Equal(t, "11", b.begin("customer_id,credit,expiry\na,4,\na,7,2037-01-01").Totals.Assets[0].AlreadyImported.String())
}

func TestAReleasedWorkerCannotAdvanceAnImportThatItWouldTakeOnlyInPart(t *testing.T) {
	b := open(t, "shop")
	advance := func(job *models.Import) error {
		return b.Read(t.Context()).DB.Exec(`UPDATE imports SET position = 'z' WHERE id = ?`, job.ID).Error
	}
	require.NoError(t, advance(b.preview("customer_id,coins\na,1")))
	require.ErrorContains(t, advance(b.preview("customer_id,email\na,a@example.com")), "needs_newer_worker")
}

func TestAKeptFileIsCheckedAgainAndPersonalDataGoesInTime(t *testing.T) {
	b := open(t, "shop")
	file := "Card,Coins,Note\n" + strings.Repeat("a,,"+strings.Repeat("x", 5000)+"\n", 500) + "ana,1.500,"
	upload, err := importer.Check(t.Context(), b.Scope, importer.File(file), customers, nil)
	require.NoError(t, err)
	assert.Contains(t, upload.Refused.Error(), "no column is headed customer_id")
	again := func(settings ...string) *models.Import {
		upload, err = importer.CheckAgain(t.Context(), b.Scope, upload, importer.With(customers, append(settings, "column=Card=customer_id")...))
		require.NoError(t, err)
		job, err := importer.Get(b.Read(t.Context()), *upload.ImportID)
		require.NoError(t, err)
		return job
	}
	rejected, first := again(), again("decimal=comma")
	assert.Contains(t, b.causes(rejected), "line 502")
	again("decimal=comma")
	_, err = importer.Confirm(t.Context(), b.Scope, first.ID)
	require.ErrorContains(t, err, "Send the file again")

	left := func(after time.Duration) string {
		b.clock.Advance(after)
		require.NoError(t, importer.ForgetFiles(t.Context(), b.Store, 10))
		return b.ask(`SELECT (SELECT count(*) FROM upload_parts) || ' ' || (SELECT count(*) FROM import_bad_rows)`)
	}
	assert.Equal(t, "3 1", left(23*time.Hour))
	assert.Equal(t, "0 1", left(2*time.Hour))
	assert.Equal(t, "0 0", left(6*24*time.Hour))
	rejected, err = importer.Get(b.Read(t.Context()), rejected.ID)
	require.NoError(t, err)
	assert.NotNil(t, rejected.BadRowsDeletedAt)

	for range 12 {
		upload, err = importer.Check(t.Context(), b.Scope, importer.File("id,coins\na,1"), customers, nil)
		require.NoError(t, err)
	}
	_, err = importer.Confirm(t.Context(), b.Scope, *upload.ImportID)
	require.NoError(t, err)
	assert.Equal(t, "9", b.ask(`SELECT count(*) FROM uploads`))
}

func TestAContactNeitherTakesOverANamesakeNorDoublesSomeoneWhoseIDItIs(t *testing.T) {
	b := open(t, "retail")
	b.begin("customer_id,phone,points\n081234567001,081299990000,\n0812-3456-7002,,5\n9994567003,,\nAna@Example.com,,5")
	assert.Equal(t, `line 2: phone: is the ID of the customer "081234567001", who has another: if they are one person, correct theirs first
line 3: phone: seems to be the customer "0812-3456-7002": write it as their ID, or first give it to them as their phone`,
		b.causes(b.preview("Phone,Points\n081234567001,1\n+6281234567002,5\n081234567003,1")))
	assert.Contains(t, b.causes(b.preview("Email,Points\nana@example.com,5")), `seems to be the customer "Ana@Example.com"`)
}

func TestAFamilysEmailCanBeLeftOutUnlessItMayShowThatIDsAreCards(t *testing.T) {
	b := open(t, "shop")
	const rows = ",Name,Email\n1,Ana,a@example.com\n2,Bo,a@example.com\n3,Cy,none"
	assert.Equal(t, [][]string{{"column=Email=ignore"}}, b.preview("customer_id"+rows).Advice)
	assert.Empty(t, b.preview("id"+rows).Advice)
}
