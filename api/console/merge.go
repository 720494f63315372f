package console

import (
	"cmp"
	"slices"

	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/merge"
)

// merging is the customer who is kept, and as much as has been chosen of a duplicate.
type merging struct {
	kept, duplicate *customer.Member
	found           store.Page[customer.Member]
	// preview is nil if the merge would be refused, and barred then says why.
	preview *merge.Merged
	barred  *refusal.Error
}

func showMerge(v *visit) (err error) {
	var m merging
	if m.kept, err = customer.Get(v.Read(), v.query("id")); err != nil {
		return err
	}
	if from := v.query("from"); from != "" {
		if m.duplicate, err = customer.Get(v.Read(), from); err != nil {
			return err
		}
		m.preview, err = merge.Merge(v, v.Scope, m.kept.ID, merge.Request{From: from, Preview: true})
		if m.barred = refusal.From(err); m.barred != nil {
			err = nil
		}
	} else if text := cmp.Or(v.query("q"), m.kept.Name); text != "" {
		m.found, err = customer.List(v.Read(), customer.Search{Query: text, Paging: v.paging()})
		m.found.Data = slices.DeleteFunc(m.found.Data, func(other customer.Member) bool { return other.ID == m.kept.ID })
	}
	if err != nil {
		return err
	}
	return v.render(v.say("Merge a duplicate"), mergePage(v, m))
}

func mergeCustomers(v *visit) error {
	_, err := merge.Merge(v, v.Scope, v.query("id"), merge.Request{From: v.query("from"), Reason: v.sent("reason")})
	return v.doneAt(link("/customer", "id", v.query("id")), err, v.say("They are one customer now. The old ID and member code still work."))
}

// detailOf is one of the details that a merge names.
func (v *visit) detailOf(member *customer.Member, name string) string {
	values := map[string]*string{
		"name": &member.Name, "tier": &member.FixedTier, "verified": new(v.say("Yes")),
		"phone": member.Phone, "email": member.Email, "birthday": member.Birthday, "language": member.Language,
	}
	return *cmp.Or(values[name], new(""))
}
