package console

import (
	"cmp"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/staff"
	"github.com/scrip-ledger/scrip/models"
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
			v.names[key] = v.nameFor(found)
		}
	}
	return v.names[key]
}

// nameFor names a customer who has been read. One with no name goes by their ID.
func (v *visit) nameFor(c *models.Customer) string {
	if c.ErasedAt != nil {
		return v.say("Erased customer")
	}
	return cmp.Or(c.Name, c.ID)
}

// nameOf is nameFor where the customer cannot have been erased, as in a search's results.
func nameOf(member *customer.Member) string { return cmp.Or(member.Name, member.ID) }

// about says how to recognise a member: by their contacts, their member code and each of their IDs.
func about(member *customer.Member) string { return recognise(&member.Customer) }

func recognise(c *models.Customer) string {
	var parts []string
	for _, contact := range []*string{c.Phone, c.Email} {
		if contact != nil {
			parts = append(parts, *contact)
		}
	}
	return strings.Join(append(parts, c.MemberCode, "ID "+strings.Join(c.IDs(), ", ")), " · ")
}
