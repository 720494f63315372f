package console

import (
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/value/adjustment"
	"github.com/scrip-ledger/scrip/internal/value/movement"
)

func adjust(v *visit) error {
	asset := v.Asset(v.sent("asset"))
	var p check.Problems
	units, branchID := p.Amount(v.typed("amount", asset.Places).Positive("amount", asset.Places)), p.Text(v.sentBranch())
	if p.Add(check.OneOf("change", v.sent("change"), "add", "deduct"), check.Reason("reason", v.sent("reason"))); p.Err() != nil {
		return p.Err()
	}
	notice := v.say("Added %s.", v.Amount(asset.Code, units))
	if v.sent("change") == "deduct" {
		notice, units = v.say("Deducted %s.", v.Amount(asset.Code, units)), units.Neg()
	}
	adjusted, err := v.Adjust(adjustment.Request{
		CustomerID: v.query("id"), Asset: asset.Code, Amount: amount.Of(units), Reason: v.sent("reason"), Message: v.sent("message"), BranchID: branchID,
	})
	if adjusted.Status == adjustment.AwaitingApproval {
		notice = v.say("The adjustment is waiting for a manager's approval.")
	}
	return v.done(err, notice)
}

func issueCredit(v *visit) error {
	asset, err := v.Rules.StoreCredit()
	if err != nil {
		return err
	}
	branchID, err := v.sentBranch()
	if err != nil {
		return err
	}
	money := v.typed("amount", asset.Places)
	_, err = v.Grant(movement.GrantRequest{
		Subject: movement.Subject{CustomerID: v.query("id"), Asset: asset.Code, Amount: money},
		Reason:  v.sent("reason"), Message: v.sent("message"), ReferenceType: v.sent("reference_type"),
		ExpiresAt: program.Moment(v.sent("expires_at")), BranchID: branchID,
	})
	return v.done(err, v.say("Issued %s.", v.Amount(asset.Code, money.Checked())))
}
