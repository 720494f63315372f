package e2e

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/e2e/internal/world"
	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/testkit"
)

func (s scene) finds(typed string, ids ...string) {
	s.t.Helper()
	found := s.Cashier.Get("/v1/customers?q=%s", url.QueryEscape(typed)).Is(200)
	var got []string
	for i := range found.Count("data") {
		got = append(got, found.Text(fmt.Sprintf("data.%d.id", i)))
	}
	assert.Equal(s.t, ids, got, "searching for %q", typed)
}

// inDatabase gives a world a database that is made with some options.
func inDatabase(t *testing.T, options string) world.Option {
	return func(settings *app.Settings, _ *app.Options) {
		name := "own_" + strings.ToLower(secret.Code(8))
		testkit.Postgres(t, "psql", "--no-psqlrc", "--dbname", settings.DatabaseURL, "--command", "CREATE DATABASE "+name+" TEMPLATE template0 "+options)
		address, err := url.Parse(settings.DatabaseURL)
		require.NoError(t, err)
		address.Path = name
		settings.DatabaseURL = address.String()
	}
}

func TestASearchIgnoresCaseAndAccentsWhateverTheDatabase(t *testing.T) {
	t.Parallel()
	for _, options := range []string{"LOCALE 'C' ENCODING 'UTF8'", "LOCALE 'C' ENCODING 'SQL_ASCII'", "LOCALE 'C.UTF-8' ENCODING 'UTF8'"} {
		t.Run(options, func(t *testing.T) {
			s := start(t, "retail", inDatabase(t, options))
			s.Cashier.Put("/v1/customers/e", `{"name": "Élodie Martin", "phone": "0812-3456-7890", "email": "diana@example.com"}`).Is(200)
			s.Cashier.Put("/v1/customers/f", `{"name": "Алёна ΟΔΥΣΣΕΎΣ", "phone": "0812-7890-1111", "email": "ana@example.com"}`).Is(200)
			upload(s.Manager, "", "customer_id,name\ng,王小明\n").Is(200)
			s.Grant("Ünïque-77", "points", 1)
			for _, typed := range []string{"elodie", "élodie", "ÉLODIE", "lod", "martin elo", "7890", "56-7890", "081234567890", "diana@", "Diana@Example.com"} {
				s.finds(typed, "e")
			}
			for _, typed := range []string{"алена", "οδυσσευς", "1111", "ana@example.com"} {
				s.finds(typed, "f")
			}
			s.finds("小明", "g")
			s.finds("unique", "Ünïque-77")
			s.finds("example.com", "e", "f")
			for _, typed := range []string{"3456", "890", "elodie smith", "%", "'", `\`, "a:*|&!"} {
				s.finds(typed)
			}
			s.erase("e").Is(200)
			s.finds("elodie")
		})
	}
}

func TestASearchFollowsEveryChangeOfDetails(t *testing.T) {
	s := start(t, "retail")
	s.Cashier.Put("/v1/customers/a", `{"name": "Zoë"}`).Is(200)
	s.Cashier.Put("/v1/customers/a", `{"name": "Chloé"}`).Is(200)
	s.finds("zoe")
	s.finds("chloe", "a")
	s.SQL(`UPDATE customers SET name = 'Inès'`) // As an earlier release would.
	s.finds("chloe")
	s.finds("ines", "a")
	s.Found(t, "retail").Cashier.Get("/v1/customers?q=ines").Has(`{"data": []}`)
}

func TestASearchThatMatchesThousandsIsPagedInOrder(t *testing.T) {
	s := start(t, "retail")
	s.SQL(`INSERT INTO customers (business_id, id, name, member_code, created_at)
		SELECT ?, 'c' || (10000 + n), CASE WHEN n % 10 = 0 THEN 'Bo' ELSE 'René' END, n, now() FROM generate_series(0, 5999) n`, s.Scope.BusinessID)
	s.finds("c15999", "c15999")
	s.Eventually("the worker has indexed them", func() bool { return s.Rows("customers WHERE search_text IS NULL") == 0 })
	page := s.Cashier.Get("/v1/customers?q=rene&limit=9").Has(`{"data": [{"id": "c10001"}, {}, {}, {}, {}, {}, {}, {}, {"id": "c10009"}]}`)
	s.Cashier.Get("/v1/customers?q=rene&limit=1&cursor=%s", page.Text("next_cursor")).Has(`{"data": [{"id": "c10011"}]}`)
}
