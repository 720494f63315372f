package console

import (
	"cmp"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/staff"
)

// This file turns the IDs in records into what people are called. A failed lookup leaves the ID, which is still true.

// who names an actor.
func (v *visit) who(actor string) string {
	kind, id, _ := strings.Cut(actor, ":")
	switch kind {
	case "customer":
		return v.named(id)
	case "staff", "key":
		if _, known := v.names[actor]; !known {
			v.names[actor], _ = staff.NameOf(v.Read(), actor)
		}
		if name, isKey := strings.CutSuffix(v.names[actor], " (key)"); isKey && kind == "key" {
			return v.say("%s (key)", name)
		}
		return v.names[actor]
	case tenant.CommandLine.ID:
		return v.word("command_line")
	default:
		return v.word(actor)
	}
}

// named names a customer.
func (v *visit) named(id string) string {
	key := "customer:" + id
	if _, known := v.names[key]; !known {
		v.names[key] = id
		if found, err := customer.Find(v.Read(), id); err == nil {
			v.names[key] = cmp.Or(found.Name, id)
		}
	}
	return v.names[key]
}
