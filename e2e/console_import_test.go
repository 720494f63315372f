package e2e

import (
	"bytes"
	"crypto/rand"
	"html"
	"mime/multipart"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

// sendFile posts the console's upload form, with alternating names and values.
func (s scene) sendFile(desk world.Desk, path, content string, fields ...string) testkit.Reply {
	s.t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	fields = append(fields, "_token", desk.Token, "kind", "customers")
	if !slices.Contains(fields, "_key") {
		fields = append(fields, "_key", rand.Text())
	}
	for i := 0; i < len(fields); i += 2 {
		require.NoError(s.t, form.WriteField(fields[i], fields[i+1]))
	}
	file, err := form.CreateFormFile("file", "<b>members.csv")
	require.NoError(s.t, err)
	_, err = file.Write([]byte(content))
	require.NoError(s.t, err)
	require.NoError(s.t, form.Close())
	return desk.With("Content-Type", form.FormDataContentType()).Do("POST", path, body.String())
}

// target is where a page's form for an action is sent.
func (s scene) target(page testkit.Reply, action string) string {
	s.t.Helper()
	found := regexp.MustCompile(`action="([^"]*/` + action + `\?[^"]*)"`).FindStringSubmatch(page.Body)
	require.NotNil(s.t, found, page.Body)
	return html.UnescapeString(found[1])
}

func TestAManagerSettlesAnAmbiguousFileImportsItAndDownloadsTheBalances(t *testing.T) {
	s := start(t, "shop")
	desk := s.desk("manager")
	const file, first = "Card;Name;Coins;Expiry;<i>Town\n007;=Ana;1.500;03/04/2037;x\n008;Bob;20;;y", "/console/imports/check"

	s.sendFile(desk, first, file, "_token", "stale").Is(403)
	desk.Send(first).Is(422).Says("File is required")
	asking := s.sendFile(desk, first, file, "dates", "dmy").Is(200).Says("No column is headed customer_id", `<option value="dmy" selected>`, ">=Ana</td>", "&lt;i&gt;Town")
	desk.Get("/console/imports").Says("is waiting for your answers")
	again, kept := s.target(asking, "check"), regexp.MustCompile(`name="upload" value="([^"]+)"`).FindStringSubmatch(asking.Body)[1]
	other := s.Found(t, "shop")
	stranger := other.SignIn(other.Hire("owner"))
	stranger.Get("/console/import?id=%s", kept).Is(404)
	stranger.Send(first, "kind", "customers", "upload", kept).Is(422).Says("File is required")

	answers := []string{"kind", "customers", "upload", kept, "column_0", "Card=customer_id"}
	rejected := desk.Send(again, answers...).Is(200).
		Says("&lt;b&gt;members.csv", "1 bad row, so nothing was imported", "set the option decimal", "set the option dates", `value="Card=customer_id" selected`)
	assert.NotContains(t, rejected.Body, "/confirm")

	preview := desk.Send(again, append(answers, "decimal", "comma", "dates", "dmy")...).Is(200).
		Says("This will import 2 customers (2 new), with 1,520 coins.", "Import 2 customers", "&lt;i&gt;Town")
	assert.Zero(t, s.Rows("customers"))
	for range 2 {
		desk.Send(s.target(preview, "confirm")).Is(200).Says("Imported 2 customers.")
	}
	s.Holds("007", "coins", 1500, 1500)
	assert.Zero(t, s.Rows("uploads"))
	desk.Get("/console/imports").Says("Completed", "Rejected", "The manager")

	balances := desk.Get("/console/export?kind=balances&from=2020-01-01&to=&asset=coins").Is(200)
	assert.True(t, strings.HasPrefix(balances.Body, "\ufeff"))
	assert.Equal(t, "'=Ana|1500|2037-04-03\nBob|20|", pick(t, balances.Body, "name", "balance", "next_expiry"))
	assert.Empty(t, pick(t, desk.Get("/console/export?kind=transactions&to=2020-01-01").Is(200).Body, "amount"))
	desk.Get("/console/export?kind=transactions&to=soon").Is(422).Says(`value="soon"`, `aria-invalid="true"`, `action="/console/imports/check`)
}

func TestTheConsoleShowsALargeImportsProgressAndARowThatWentBadBeforeItWasConfirmed(t *testing.T) {
	s := start(t, "shop")
	desk, other := s.desk("manager"), s.Found(t, "shop")
	_, resume := s.Faults.Pause("ImportBatches")
	defer resume()
	large := s.target(s.sendFile(desk, "/console/imports/check", tenCoinsEach(1001)), "confirm")
	changed := s.target(s.sendFile(desk, "/console/imports/check", "id,coins\nc0000,7"), "confirm")

	other.SignIn(other.Hire("owner")).Send(large).Is(404)
	desk.Send(large).Is(200).Says("Imported 1,000 of 1,001 customers", "data-waiting")
	resume()
	s.Eventually("the import completes", func() bool {
		return strings.Contains(desk.Get("%s", strings.Replace(large, "/confirm", "", 1)).Body, "Imported 1,001 customers.")
	})
	desk.Send(changed).Says("1 bad row, so nothing was imported", "already has the opening balance 10")
	s.Holds("c0000", "coins", 10, 10)
}
