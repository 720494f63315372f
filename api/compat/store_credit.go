package compat

import (
	"cmp"
	"net/http"

	"github.com/gin-gonic/gin"
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/value/adjustment"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/internal/value/storecredit"
	"github.com/scrip-ledger/scrip/models"
)

func storeCreditRoutes(f family) {
	f.asset, f.postStatus = storecredit.Asset, http.StatusCreated
	f.fields = map[string]string{
		"customer_id": "customerId", "reference": "referenceId", "reference_type": "referenceType", "expires_at": "expiryDate",
		"reason": "note", "on_behalf_of": "createdBy",
	}
	f.failure = func(status int, refused *refusal.Error, language i18n.Language) gin.H {
		message := refused.Message(language)
		if refused.Code == refusal.InsufficientBalance {
			message = "Insufficient store credit. Available: " + refused.Figures["available"]
		}
		return gin.H{"statusCode": status, "error": http.StatusText(status), "message": message}
	}
	f.route(http.MethodPost, "/store-credit/accounts", tenant.Enrol, openCreditAccount)
	f.route(http.MethodGet, "/store-credit/accounts/customer/:customerId", tenant.Enrol, readCreditAccount)
	f.route(http.MethodPost, "/store-credit/transactions", tenant.Adjust, issueCredit)
	f.route(http.MethodPost, "/store-credit/redeem", tenant.Sell, redeemCredit)
	f.route(http.MethodGet, "/store-credit/transactions", tenant.Enrol, listCredit)
}

// creditRef checks that a request names the key's own business, and resolves its customer.
func (c *call) creditRef(businessID string, customerID id) (ref ledger.Ref, err error) {
	if businessID == "" {
		return ref, refusal.Invalid("businessId", "is required")
	}
	if named, _ := uuid.Parse(businessID); named != c.Scope.BusinessID {
		return ref, refusal.Forbidden.New("role", c.Scope.Actor.Role, "permission", "act for another business")
	}
	ref.Asset = c.asset.Code
	ref.Customer, err = c.Scope.Actor.Customer("customerId", string(customerID))
	return ref, err
}

func (c *call) creditAccount(accountID string) (*storecredit.Account, error) {
	parsed, err := uuid.Parse(accountID)
	if err != nil {
		return nil, refusal.Invalid("accountId", "must be a UUID")
	}
	return storecredit.Get(c.Read(), parsed)
}

func openCreditAccount(c *call) (any, error) {
	var body struct {
		CustomerID id     `json:"customerId"`
		BusinessID string `json:"businessId"`
		CurrencyID id     `json:"currencyId"`
	}
	if err := c.bind(&body); err != nil {
		return nil, err
	}
	ref, err := c.creditRef(body.BusinessID, body.CustomerID)
	if err := check.All(err, check.OptionalID("currencyId", string(body.CurrencyID))); err != nil {
		return nil, err
	}
	return showAccount(storecredit.Open(c, c.Scope, ref, string(body.CurrencyID)))
}

func readCreditAccount(c *call) (any, error) {
	ref, err := c.creditRef(cmp.Or(c.Gin.Query("businessId"), c.Scope.BusinessID.String()), id(c.Gin.Param("customerId")))
	if err != nil {
		return nil, err
	}
	account, err := storecredit.Of(c.Read(), ref)
	if refusal.Is(err, refusal.NotFound) {
		err = refusal.Missing("store credit account of customer", ref.Customer)
	}
	return showAccount(account, err)
}

func issueCredit(c *call) (any, error) {
	var body struct {
		CustomerID    id             `json:"customerId"`
		BusinessID    string         `json:"businessId"`
		Amount        amount.Input   `json:"amount"`
		Type          string         `json:"type"`
		ReferenceType string         `json:"referenceType"`
		ReferenceID   id             `json:"referenceId"`
		ExpiryDate    program.Moment `json:"expiryDate"`
		Note          string         `json:"note"`
		Message       string         `json:"message"`
		CreatedBy     id             `json:"createdBy"`
	}
	if err := c.bind(&body); err != nil {
		return nil, err
	}
	ref, err := c.creditRef(body.BusinessID, body.CustomerID)
	err = check.All(err, check.OneOf("type", cmp.Or(body.Type, "issue"), "issue", "adjust"), check.ID("createdBy", string(body.CreatedBy)))
	if err != nil {
		return nil, err
	}
	if body.Type != "adjust" {
		return c.showMoved(c.Grant(movement.GrantRequest{
			Subject: movement.Subject{CustomerID: ref.Customer, Asset: ref.Asset, Amount: body.Amount},
			Reason:  cmp.Or(body.Note, "Store credit issued"), Message: body.Message, Reference: string(body.ReferenceID),
			ReferenceType: cmp.Or(body.ReferenceType, "manual"), ExpiresAt: body.ExpiryDate, OnBehalfOf: string(body.CreatedBy),
		}))
	}
	adjusted, err := c.Adjust(adjustment.Request{
		CustomerID: ref.Customer, Asset: ref.Asset, Amount: body.Amount, Reason: cmp.Or(body.Note, "Store credit adjusted"),
		Reference: string(body.ReferenceID), ReferenceType: cmp.Or(body.ReferenceType, "manual"), ExpiresAt: body.ExpiryDate,
		Message: body.Message, OnBehalfOf: string(body.CreatedBy),
	})
	if err != nil || adjusted.Transaction == nil {
		c.status = http.StatusAccepted
		return gin.H{"approval_id": adjusted.ApprovalID}, err
	}
	return c.showMoved(&movement.Result{Posting: ledger.Posting{Line: *adjusted.Transaction}, Balance: adjusted.Balance}, nil)
}

func redeemCredit(c *call) (any, error) {
	var body struct {
		AccountID string       `json:"accountId"`
		Amount    amount.Input `json:"amount"`
		SaleID    id           `json:"saleId"`
		CreatedBy id           `json:"createdBy"`
	}
	if err := c.bind(&body); err != nil {
		return nil, err
	}
	account, err := c.creditAccount(body.AccountID)
	if err := check.All(err, check.ID("saleId", string(body.SaleID)), check.ID("createdBy", string(body.CreatedBy))); err != nil {
		return nil, err
	}
	return c.showMoved(movement.RedeemForSale(c, c.Scope, movement.SpendRequest{
		Subject:   movement.Subject{CustomerID: account.CustomerID, Asset: account.Asset, Amount: body.Amount},
		Reference: string(body.SaleID), OnBehalfOf: string(body.CreatedBy),
	}))
}

func listCredit(c *call) (any, error) {
	page, pageErr := c.count("page", 1, mostPages)
	size, sizeErr := c.count("size", 20, 200)
	account, err := c.creditAccount(c.Gin.Query("accountId"))
	if err := check.All(err, pageErr, sizeErr); err != nil {
		return nil, err
	}
	lines, total, err := ledger.NumberedPage(c.Read(), ledger.Ref{Customer: account.CustomerID, Asset: account.Asset}, ledger.Filter{}, page, size)
	rows := make([]gin.H, len(lines))
	for i, line := range lines {
		rows[i] = showCredit(account, line)
	}
	return gin.H{"data": rows, "page": page, "size": size, "total": total}, err
}

// showMoved gives the account as the movement left it, so that a repeat gets the same answer.
func (c *call) showMoved(moved *movement.Result, err error) (any, error) {
	if err != nil {
		return nil, err
	}
	account, err := storecredit.Of(c.Read(), ledger.Ref{Customer: moved.CustomerID, Asset: moved.Asset})
	if err != nil {
		return nil, err
	}
	account.Balance, account.UpdatedAt = moved.Balance, moved.CreatedAt
	shown, err := showAccount(account, nil)
	return gin.H{"account": shown, "transaction": showCredit(account, moved.Line)}, err
}

func showAccount(a *storecredit.Account, err error) (any, error) {
	if err != nil {
		return nil, err
	}
	return gin.H{
		"id": a.ID, "businessId": a.BusinessID, "customerId": a.CustomerID, "balance": number(a.Balance), "currencyId": a.CurrencyID,
		"isActive": !a.Frozen, "createdAt": a.CreatedAt, "updatedAt": a.UpdatedAt,
	}, nil
}

func showCredit(account *storecredit.Account, line ledger.Line) gin.H {
	kind := "adjust"
	switch line.Type {
	case models.TypeGrant, models.TypeTopup, models.TypeIssue, models.TypeReturn, models.TypeEarn:
		kind = "issue"
	case models.TypeSpend, models.TypeRedeem:
		kind = "redeem"
	case models.TypeExpire:
		kind = "expire"
	}
	return gin.H{
		"id": line.ID, "businessId": account.BusinessID, "accountId": account.ID, "type": kind, "amount": number(line.Amount),
		"referenceType": orNull(line.ReferenceType), "referenceId": orNull(line.ReferenceID), "expiryDate": line.ExpiresAt,
		"note": orNull(line.Reason), "message": orNull(line.Message),
		"createdAt": line.CreatedAt, "createdBy": cmp.Or(line.OnBehalfOf, line.Actor), "actor": line.Actor,
	}
}
