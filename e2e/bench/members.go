package main

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log"
	"net/url"
	"time"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// enrolled writes members whose names are common words joined, so that every part of a rare name is also in many others.
const enrolled = `
	INSERT INTO customers (business_id, id, member_code, name, phone, email, created_at)
	SELECT b.id, 'c' || n, 'M' || n, given || ' ' || family, '+1415' || (2000000 + n * 7), lower(family) || '.' || n || '@example.com', now()
	FROM businesses b, generate_series(1, CAST(@size AS integer)) n, LATERAL (SELECT
		(ARRAY['Élodie', 'Siti', 'Budi', 'Maria', 'José', 'Wei', 'Anna', 'Mohammed', 'Dewi', 'Chloé', 'Agus', 'Zoë', 'Алёна'])[n % 13 + 1] AS given,
		(ARRAY['Mar', 'Wij', 'San', 'Hart', 'Du', 'Lest', 'Gar', 'Kus', 'Nug', 'Ber', 'Pra'])[n % 11 + 1] ||
		(ARRAY['a', 'ti', 'on', 'e', 'chan', 'ro', 'u'])[n % 7 + 1] ||
		(ARRAY['ya', 'nez', 'so', 'dard', 'ri', 'no', 'ho', 'ma', 'cia', 'to', 'pont', 'ni', 'wan', 'd', 'lin', 'tin', 'di'])[n % 17 + 1] AS family) names`

// members compares searches of two lists of members, one ten times as long as the other.
func members(ctx context.Context, r *rig.Rig, out *table) error {
	sizes := [2]int{*entries / 10, *entries}
	var services [2]service
	var indexing [2]time.Duration
	for i, size := range sizes {
		var err error
		if services[i], err = serve(ctx, r, rules); err == nil {
			indexing[i], err = services[i].enrol(ctx, size)
		}
		if err != nil {
			return err
		}
	}
	out.heading("One client, median", fmt.Sprint(sizes[0], " members"), fmt.Sprint(sizes[1], " members"), "ratio", "target")
	for _, search := range []struct {
		name, typed string
		finds       int
		target      bool
	}{
		{"a rare name", "elodie marchandeau", 1, true}, {"a miss", "elodie wijayantini", 0, true}, {"a short miss", "qxz", 0, true},
		{"a phone's last seven digits", "9876543", 1, false}, {"a common name, first page", "elodie", 50, false},
	} {
		var loads [2]*load
		for i, s := range services {
			asked := request("GET /v1/customers?q="+url.QueryEscape(search.typed), s.Keys[tenant.Cashier], ``)
			loads[i] = &load{name: fmt.Sprint(search.name, " at ", sizes[i]), do: func(ctx context.Context, _ int) error {
				if answer := asked.Send(ctx, s.URL()); !answer.OK() || bytes.Count(answer.Body, []byte(`"member_code"`)) != search.finds {
					return fmt.Errorf("it did not find %d: %.200s", search.finds, answer.Body)
				}
				return nil
			}}
		}
		if err := compete(ctx, 1, *length/3, nil, loads[:]...); err != nil {
			return err
		}
		small, large, target := loads[0].typical().median, loads[1].typical().median, ""
		if search.target {
			target = verdict(large <= 2*small, "within 2×")
		}
		out.row("search for "+search.name, milliseconds(small), milliseconds(large), fmt.Sprintf("%.2f×", large.Seconds()/small.Seconds()), target)
	}
	out.row("indexing them all, once", indexing[0].Round(time.Second).String(), indexing[1].Round(time.Second).String())
	return errors.Join(services[0].Stop(), services[1].Stop())
}

// enrol writes members in SQL, and times the worker's indexing of them.
func (s service) enrol(ctx context.Context, size int) (time.Duration, error) {
	log.Printf("enrolling %d members", size)
	db := s.Read(ctx).DB
	if err := db.Exec(enrolled, sql.Named("size", size-1)).Error; err != nil {
		return 0, err
	}
	began := time.Now()
	for behind := true; behind; time.Sleep(time.Second) {
		if err := db.Raw(`SELECT EXISTS (SELECT FROM (SELECT FROM customers WHERE search_text IS NULL ORDER BY business_id LIMIT 1) first)`).Scan(&behind).Error; err != nil {
			return 0, err
		}
	}
	took := time.Since(began)
	if err := s.send(ctx, "PUT /v1/customers/rare", `{"name": "Élodie Marchandeau", "phone": "+12129876543"}`); err != nil {
		return 0, err
	}
	return took, s.rewrite(ctx, `SELECT`)
}

// eraseOne times the erasure of a member, who has every detail that an erasure looks for in others' records.
func (s service) eraseOne(ctx context.Context) (time.Duration, error) {
	path := "/v1/customers/" + customer(1)
	if err := s.send(ctx, "PUT "+path, `{"name": "Élodie Marchandeau", "phone": "+12129876543", "email": "elodie@example.com"}`); err != nil {
		return 0, err
	}
	began := time.Now()
	if answer := request("DELETE "+path+"?forfeit=true", s.Keys[tenant.Owner], ``).Send(ctx, s.URL()); !answer.OK() {
		return 0, fmt.Errorf("the erasure failed: %s", answer.Body)
	}
	return time.Since(began), nil
}
