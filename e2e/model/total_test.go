package model

import (
	"fmt"
	"html"
	"regexp"
	"strings"

	"github.com/stretchr/testify/require"
)

// compareTotals checks one customer's totals. The model counts only what is used, so what was earned must be that and the balance.
func (r *run) compareTotals(accounts []*account) {
	var wanted []string
	for _, a := range accounts {
		used, balance := a.used+a.lost, a.available()+a.held
		wanted = append(wanted, fmt.Sprintf(`{"asset": %q, "earned": %q, "used": %q, "expired": %q, "balance": %q}`,
			a.code, a.text(used+balance), a.text(used), a.text(a.lost), a.text(balance)))
	}
	r.Server.Get("/v1/customers/%s/progress", r.ids[accounts[0].customer].used).Is(200).Has(`{"totals": [%s]}`, strings.Join(wanted, ","))
}

var (
	shownAmount = regexp.MustCompile(`<strong class="(in|out)">([^<]*)`)
	nextPage    = regexp.MustCompile(`data-more="([^"]*)"`)
	notDigit    = regexp.MustCompile(`\D`)
)

// compareTabs adds up every page of each tab of the wallets' histories.
func (r *run) compareTabs() {
	for _, a := range r.accounts[:len(customers)*accountsEach] {
		used, net := a.used+a.lost, a.count(anyLot)+a.held-a.debt
		for direction, wanted := range map[string]int{"": net, "in": net + used, "out": -used} {
			require.Equal(r.t, wanted, r.sumOfTab(a, direction), "%s's %s, going %q", a.customer, a.code, direction)
		}
	}
}

func (r *run) sumOfTab(a *account, direction string) (sum int) {
	wallet := r.Server.With("X-Customer-Id", r.ids[a.customer].used)
	for next := []string{"", "history?asset=" + a.code + "&direction=" + direction}; next != nil; {
		page := wallet.Get("/wallet/views/" + html.UnescapeString(next[1])).Is(200).Body
		for _, shown := range shownAmount.FindAllStringSubmatch(page, -1) {
			units := new(terms).units(r.t, notDigit.ReplaceAllString(shown[2], ""))
			if shown[1] == "out" {
				units = -units
			}
			sum += units
		}
		next = nextPage.FindStringSubmatch(page)
	}
	return sum
}
