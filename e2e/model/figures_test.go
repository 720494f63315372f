package model

import (
	"encoding/json"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

// figures are amounts by asset or by method, with no zeros. Reply.Has would pass over one that the model does not expect.
type figures map[string]string

func (f *figures) set(name, amount string) {
	if amount == "0" {
		return
	}
	if *f == nil {
		*f = figures{}
	}
	(*f)[name] = amount
}

func (f *figures) UnmarshalJSON(text []byte) error {
	var all map[string]string
	err := json.Unmarshal(text, &all)
	for name, amount := range all {
		f.set(name, amount)
	}
	return err
}

func read[T any](r *run, reply testkit.Reply) (answer T) {
	r.t.Helper()
	require.NoError(r.t, json.Unmarshal([]byte(reply.Body), &answer), reply.Body)
	return answer
}

// orderView is what an answer says of an order's money and lines.
type orderView struct {
	Total, Tax, Surcharges string
	Items                  []lineView
}

type lineView struct {
	ID, Discount, Tax, Total string
	Redeemed, Earned         figures
}

// view describes an order. Its lines have shares once it is paid.
func (o *order) view() orderView {
	lines := o.lines()
	view := orderView{Total: hundredths(o.total()), Tax: hundredths(add(each(lines, func(l line) int { return l.tax }))), Surcharges: hundredths(o.surcharges)}
	for i, l := range lines[:len(o.items)] {
		item := lineView{ID: l.id, Discount: hundredths(l.discount), Tax: hundredths(l.tax), Total: hundredths(l.total())}
		if o.status == "paid" {
			item.Earned.set("points", new(terms).text(o.stakes[i].earned))
			for k, paid := range o.redemptions {
				item.Redeemed.set(paid.account.code, paid.account.text(o.stakes[i].units[k]))
			}
		}
		view.Items = append(view.Items, item)
	}
	return view
}

func (r *run) shows(reply testkit.Reply, view orderView) {
	r.t.Helper()
	require.Equal(r.t, view, read[orderView](r, reply), reply.Body)
}
