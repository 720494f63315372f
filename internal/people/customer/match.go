package customer

import (
	"bytes"
	"encoding/hex"
	"regexp"
	"slices"
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

const (
	// gramBytes is the length of the keys in the index: see search_grams in the migrations.
	gramBytes = 5
	mostGrams = 24
	// fewMatches is the most that are gathered from the index. With more, a page fills sooner by reading customers in order.
	fewMatches = 5000
)

var (
	typedDigits = regexp.MustCompile(`^[-+(). ]*([0-9][-(). ]*){4,}$`)
	likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)
)

// match is the condition that the customers whom some typed text finds meet.
func match(r tenant.Reader, typed string) (clause.Expression, error) {
	text := strings.TrimSpace(typed)
	phones, _ := searchedPhone(r.Program, typed)
	email, _ := searchedEmail(text)
	var exact []string
	err := r.Own().Table("customers").Where("member_code = ? OR phone IN ? OR email = ?", strings.ToUpper(text), phones, email).
		Pluck("coalesce(merged_into, id)", &exact).Error
	if err != nil || (email != "" && len(exact) > 0) { // ana@example.com must not also find diana@example.com.
		return gorm.Expr("id IN ?", exact), err
	}

	// A customer matches if their text has every part of one reading.
	var readings [][][]byte
	if words := bytes.Fields([]byte(Fold(text))); len(words) > 0 {
		readings = append(readings, words)
	}
	if typedDigits.MatchString(text) {
		readings = append(readings, [][]byte{phoneEnding(text)})
	}
	found, part := gorm.Expr("id IN ?", exact), "%"+likeEscaper.Replace(text)+"%"
	if readings == nil {
		return found, nil
	}
	// Until a long backlog is indexed, those in it are found by the letters as they were typed.
	unindexed := gorm.Expr("search_text IS NULL AND (id ILIKE ? OR name ILIKE ? OR email ILIKE ?)", part, part, part)
	if err := catchUp(r); err != nil {
		return nil, err
	}
	var ids []string
	err = r.DB.Raw(`
		SELECT id FROM (
			SELECT business_id, id, search_text FROM customers WHERE search_text IS NOT NULL AND search_grams(search_text) @@ CAST(? AS tsquery) OFFSET 0) near
		WHERE business_id = ? AND (?)
		UNION ALL SELECT id FROM customers WHERE business_id = ? AND ? LIMIT ?`,
		gramsOf(readings), r.BusinessID, holds(readings), r.BusinessID, unindexed, fewMatches+1).Scan(&ids).Error
	if len(ids) > fewMatches {
		return gorm.Expr("((?) OR (?) OR (?))", found, holds(readings), unindexed), err
	}
	// Behind a subquery, the list cannot tempt the planner to read every customer in order.
	return gorm.Expr("id = ANY (ARRAY(SELECT unnest(CAST(? AS text[]))))", store.Texts(append(ids, exact...))), err
}

// catchUp indexes the customers who have only just come, so that a search need not wait for a worker.
func catchUp(r tenant.Reader) error {
	var behind []string
	err := r.Own().Table("customers").Where("search_text IS NULL").Limit(1).Pluck("id", &behind).Error
	if len(behind) > 0 {
		_, err = indexSome(r.DB.Statement.Context, r.Store, func(query *gorm.DB) *gorm.DB { return query.Where("business_id = ?", r.BusinessID) })
	}
	return err
}

// holds is the exact test of a customer's text.
func holds(readings [][][]byte) clause.Expression {
	var either []string
	var parts []any
	for _, reading := range readings {
		either = append(either, strings.Repeat("position(decode(?, 'hex') IN search_text) > 0 AND ", len(reading))+"true")
		for _, part := range reading {
			parts = append(parts, hex.EncodeToString(part))
		}
	}
	return gorm.Expr(strings.Join(either, " OR "), parts...)
}

// gramsOf is the query of the index that narrows the customers down. A part that is shorter than a
// key stands for every key that it begins, which may be most of them, so it is used only if no part is long.
func gramsOf(readings [][][]byte) string {
	var either []string
	for _, reading := range readings {
		var grams []string
		for _, part := range reading {
			for i := 0; i+gramBytes <= len(part) && len(grams) < mostGrams; i++ {
				grams = append(grams, hex.EncodeToString(part[i:i+gramBytes]))
			}
		}
		if grams == nil {
			longest := slices.MaxFunc(reading, func(a, b []byte) int { return len(a) - len(b) })
			grams = []string{hex.EncodeToString(longest) + ":*"}
		}
		either = append(either, strings.Join(grams, " & "))
	}
	return strings.Join(either, " | ")
}
