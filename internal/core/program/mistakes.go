package program

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// mistakes collects what is wrong with a program, each with its field and line.
type mistakes struct {
	lines map[string]int
	found []refusal.Field
	// doubts are mistakes only in a program that is new.
	doubts []doubt
}

// add reports a field. One that is absent is reported at the line of the nearest field around it.
func (m *mistakes) add(path, format string, args ...any) {
	at := path
	for m.lines[at] == 0 && at != "" {
		at = at[:max(0, strings.LastIndexAny(at, ".["))]
	}
	m.found = append(m.found, refusal.Field{Field: path, Line: max(1, m.lines[at]), Message: fmt.Sprintf(format, args...)})
}

func (m *mistakes) asset(p *Program, path, code string) *Asset {
	asset := p.Assets[code]
	if asset == nil {
		m.add(path, "must be one of the assets: %s", strings.Join(p.AssetCodes(), ", "))
	}
	return asset
}

func (m *mistakes) code(path, code string) {
	if !codeSpelling.MatchString(code) {
		m.add(path, "must be named with up to 40 lower-case letters, digits and underscores, starting with a letter")
	}
}

// oneOf checks a choice. The first option is the default.
func (m *mistakes) oneOf(path string, value *string, options ...string) {
	*value = cmp.Or(*value, options[0])
	if !slices.Contains(options, *value) {
		m.add(path, "must be one of: %s", strings.Join(options, ", "))
	}
}

func (m *mistakes) role(path, role string) {
	if !slices.Contains([]string{RoleReader, RoleCreator, RoleBoth}, role) {
		m.add(path, "must be one of the roles: reader, creator, both")
	}
}

// places also resets a bad figure, which later checks would otherwise round to.
func (m *mistakes) places(path string, places *int32) {
	if *places < 0 || *places > maxPlaces {
		*places = maxPlaces
		m.add(path, "must be from 0 to %d", maxPlaces)
	}
}

func (m *mistakes) between(path string, value, most int) {
	if value < 0 || value > most {
		m.add(path, "must be from 0 to %d", most)
	}
}

func (m *mistakes) positive(path string, value decimal.Decimal, places int32) {
	if !value.IsPositive() {
		m.add(path, "must be more than zero")
		return
	}
	m.notNegative(path, value, places)
}

func (m *mistakes) notNegative(path string, value decimal.Decimal, places int32) {
	if value.IsNegative() {
		m.add(path, "must not be negative")
	} else if !amount.Fits(value, places) {
		m.add(path, "must have at most %d decimal places", places)
	}
}

// name checks something that a request names, such as a branch, so that a request could match it.
func (m *mistakes) name(path, name string) {
	if refused := refusal.From(check.ID(path, name)); refused != nil {
		m.add(path, "%s", refused.Fields[0].Message)
	}
}

func (m *mistakes) names(path string, names []string) {
	for i, name := range names {
		m.name(fmt.Sprintf("%s[%d]", path, i), name)
	}
}
