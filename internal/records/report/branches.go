package report

import "github.com/scrip-ledger/scrip/internal/records/books"

const mostBranches = 1000

// Branches is a period's movements, branch by branch.
type Branches struct {
	books.Period
	Branches []Branch `json:"branches"`
}

// Branch is one asset's movements at one branch.
type Branch struct {
	BranchID string `json:"branch_id" doc:"Empty for what happened at no branch."`
	Asset    string `json:"asset"`
	Movements
}

// ByBranch reads a period's movements at each branch.
func ByBranch(b books.Books, q Query) (*Branches, error) {
	period, err := q.period(b)
	if err != nil {
		return nil, err
	}
	totals, err := b.ByBranch(period, q.filter())
	rows := []Branch{}
	for i, total := range totals {
		if i == 0 || total.BranchID != totals[i-1].BranchID || total.Asset != totals[i-1].Asset {
			rows = append(rows, Branch{BranchID: total.BranchID, Asset: total.Asset})
		}
		rows[len(rows)-1].add(total.Type, total.Movement, total.Amount)
	}
	return &Branches{Period: period, Branches: rows[:min(len(rows), mostBranches*len(b.Before(period.To).Owed()))]}, err
}

// BranchesUsed lists the branches at which value has ever moved, whether or not the business lists them.
func BranchesUsed(b books.Books, _ Query) ([]string, error) { return b.Branches(mostBranches) }
