package movement

import (
	"context"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// SpendRequest buys something with an asset.
type SpendRequest struct {
	Subject
	Reference  string `json:"reference" doc:"What was bought. It can be bought again: use an Idempotency-Key to retry safely."`
	SellerID   string `json:"seller_id,omitempty" doc:"The customer who earns the program's share of the sale."`
	Reason     string `json:"reason,omitempty" doc:"A note for staff, unless it is sent with a customer's token."`
	Message    string `json:"message,omitempty" doc:"Words for the customer, who sees them in their wallet."`
	BranchID   string `json:"branch_id,omitempty"`
	OnBehalfOf string `json:"on_behalf_of,omitempty" doc:"Your own name for whoever asked, recorded beside the key."`
}

// Spend debits a buyer and credits any seller, in one transaction.
func Spend(ctx context.Context, scope *tenant.Scope, s SpendRequest) (*Result, error) {
	return s.spend(ctx, scope, "purchase", false)
}

// RedeemForSale spends against a sale that is recorded in another system, once for each account and sale.
func RedeemForSale(ctx context.Context, scope *tenant.Scope, s SpendRequest) (*Result, error) {
	return s.spend(ctx, scope, "sale", true)
}

func (s SpendRequest) spend(ctx context.Context, scope *tenant.Scope, referenceType string, oncePerReference bool) (*Result, error) {
	asset, units, err := s.Check(scope, check.ID("reference", s.Reference), s.checkSeller(scope), check.Text("reason", s.Reason), check.Text("message", s.Message),
		check.OptionalID("branch_id", s.BranchID), check.OptionalID("on_behalf_of", s.OnBehalfOf))
	if err != nil {
		return nil, err
	}
	request := once.Request{Kind: referenceType, Body: s}
	if oncePerReference {
		request.Natural = s.saleKey(s.CustomerID)
	}
	if s.SellerID == "" {
		request.Account = s.account()
	}
	memo := ledger.Memo{
		Type: models.TypeSpend, ReferenceType: referenceType, ReferenceID: s.Reference, BranchID: s.BranchID,
		Reason: s.Reason, Message: s.Message, OnBehalfOf: s.OnBehalfOf,
	}
	return once.Do(ctx, scope, request, func(tx *tenant.Tx) (*Result, error) {
		if !asset.CanSpend() {
			return nil, refusal.NotSpendable.New("asset", asset.Code)
		}
		if s.SellerID != "" && s.SellerID != s.CustomerID { // Nobody earns from buying their own work.
			return s.purchase(tx, memo, asset, units)
		}
		buyer, err := ledger.Lock(tx, s.CustomerID, s.Asset)
		if err != nil {
			return nil, err
		}
		if oncePerReference {
			if earlier, err := underAnotherID(tx.Reader, s.CustomerID, s.saleKey); earlier != nil || err != nil {
				return earlier, err
			}
		}
		if asset.IsStoreCredit() {
			audit.Record(tx, "redemption.captured", s.Reference, audit.Details{"customer_id": s.CustomerID, "asset": s.Asset, "amount": units})
		}
		return post(tx, buyer, memo, buyer.Debit(units))
	})
}

func (s SpendRequest) saleKey(customerID string) string {
	return once.Name("redemption for sale", customerID, s.Asset, s.Reference)
}

// checkSeller keeps customers from naming a seller, which would let them turn one asset into another at will.
func (s SpendRequest) checkSeller(scope *tenant.Scope) error {
	if s.SellerID == "" {
		return nil
	}
	return check.All(scope.Actor.Require(tenant.Credit), tenant.OtherCustomer("seller_id", s.SellerID))
}

func (s SpendRequest) purchase(tx *tenant.Tx, memo ledger.Memo, asset *program.Asset, units decimal.Decimal) (*Result, error) {
	if asset.Seller == nil {
		return nil, refusal.NotOffered.New("setting", "assets."+asset.Code+".seller")
	}
	rule := tx.Program.SellerRuleAt(asset, tx.Now)
	buyer, seller, err := ledger.LockPair(tx, ledger.Ref{Customer: s.CustomerID, Asset: s.Asset}, ledger.Ref{Customer: s.SellerID, Asset: rule.Earns})
	if err != nil {
		return nil, err
	}
	if buyer.CustomerID() == seller.CustomerID() { // They have been merged.
		return post(tx, buyer, memo, buyer.Debit(units))
	}
	share := units.Mul(rule.Rate)
	earned, err := addShare(tx, seller, share)
	if err != nil {
		return nil, err
	}
	memo.Rate = &rule.Rate
	result, err := post(tx, buyer, memo, buyer.Debit(units), seller.Earn(earned).As(models.TypeSale))
	if err != nil {
		return nil, err
	}
	return result, tx.DB.Create(&models.Sale{TransactionID: result.ID, SellerID: s.SellerID, Asset: rule.Earns, Share: share}).Error
}

// addShare adds a share to what a seller carries, and returns the whole part. The account's lock guards the carry.
func addShare(tx *tenant.Tx, seller *ledger.Account, share decimal.Decimal) (whole decimal.Decimal, err error) {
	carry, err := store.Find[models.SellerCarry](tx.DB.Where("account_id = ?", seller.ID()))
	if err != nil {
		return whole, err
	} else if carry == nil {
		carry = &models.SellerCarry{}
	}
	whole, carry.Amount = program.SellerShare(carry.Amount, share, seller.Asset)
	tx.Queue(`INSERT INTO seller_carries (account_id, amount) VALUES ($1, $2) ON CONFLICT (account_id) DO UPDATE SET amount = $2`,
		seller.ID(), carry.Amount)
	return whole, nil
}

// JoinCarries adds what a merged account carried to the one that took it over, and credits any whole that they make.
func JoinCarries(tx *tenant.Tx, kept, old *ledger.Account) error {
	carry, err := store.Find[models.SellerCarry](tx.DB.Where("account_id = ?", old.ID()))
	if carry == nil {
		return err
	}
	tx.Queue(`DELETE FROM seller_carries WHERE account_id = $1`, old.ID())
	whole, err := addShare(tx, kept, carry.Amount)
	if err == nil {
		_, err = ledger.Post(ledger.MergeMemo, kept.Earn(whole).As(models.TypeSale))
	}
	return err
}
