package v1

import (
	"cmp"
	"time"

	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/auth"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/expiry"
	"github.com/scrip-ledger/scrip/internal/value/welcome"
	"github.com/scrip-ledger/scrip/models"
)

func customerRoutes(s section) {
	route(s, changes("PUT /v1/customers/{id}", tenant.Enrol, "Enrol a customer, or change their details"), putCustomer)
	route(s, reads("GET /v1/customers", tenant.Enrol, "Find customers"), list(customer.List))
	route(s, reads("GET /v1/customers/{id}", tenant.ReadCustomer, "Read a customer"), ofCustomer(customer.Get))
	route(s, creates("POST /v1/customers/{id}/tokens", tenant.ManageCustomer, "Mint a customer's token"), mintToken)
	route(s, reads("GET /v1/customers/{id}/balances", tenant.ReadCustomer, "Read a customer's balances"), ofCustomer(readBalances))
	route(s, reads("GET /v1/customers/{id}/wallet", tenant.ReadCustomer, "Read a customer's coins, and what they can do"), ofCustomer(customer.WalletOf))
	route(s, reads("GET /v1/customers/{id}/progress", tenant.ReadCustomer, "Read what a customer has earned and used, and what is next"), readProgress)
	route(s, reads("GET /v1/customers/{id}/transactions", tenant.ReadCustomer, "List a customer's transactions"), listCustomerTransactions)
	route(s, reads("GET /v1/customers/{id}/accounts/{asset}/lots", tenant.ReadCustomer, "List an account's lots"), listLots)
	route(s, changes("PUT /v1/customers/{id}/accounts/{asset}", tenant.ManageCustomer, "Freeze or unfreeze an account"), freezeAccount)
	route(s, changes("POST /v1/customers/{id}/accounts/{asset}/lots/{lot}/extension", tenant.Adjust, "Give one lot a later expiry"), extendLot)
	referralRoutes(s)
	mergeRoutes(s)
	erasureRoutes(s)
	deviceRoutes(s)
}

// ofCustomer serves a read of the customer in the path.
func ofCustomer[O any](read func(tenant.Reader, string) (O, error)) func(*call, *ByID) (O, error) {
	return func(c *call, in *ByID) (answer O, err error) {
		id, err := c.Customer(in.ID)
		if err != nil {
			return answer, err
		}
		return read(c.Read(), id)
	}
}

func putCustomer(c *call, in *byIDWith[customer.Details]) (*customer.Member, error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return nil, err
	}
	return customer.Put(c, c.Scope, id, in.Body, welcome.Give)
}

// TokenRequest asks for a customer's token.
type TokenRequest struct {
	ExpiresIn int `json:"expires_in,omitempty" minimum:"1" maximum:"86400" doc:"In seconds. The default is an hour."`
}

// Token lets a customer read and spend their own value.
type Token struct {
	Token     string    `json:"token"`
	ExpiresAt time.Time `json:"expires_at"`
	WalletURL string    `json:"wallet_url" doc:"Opens the customer's wallet. The token is in the fragment, which browsers send to no server."`
}

func mintToken(c *call, in *byIDWith[TokenRequest]) (token Token, err error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return token, err
	}
	token.Token, token.ExpiresAt, err = auth.Mint(c, c.Scope, id, cmp.Or(time.Duration(in.Body.ExpiresIn)*time.Second, time.Hour))
	token.WalletURL = c.WalletURL(token.Token)
	return token, err
}

// Balances are a customer's, in every asset of the program.
type Balances struct {
	CustomerID string           `json:"customer_id"`
	Currency   string           `json:"currency"`
	Balances   []ledger.Balance `json:"balances"`
}

func readBalances(r tenant.Reader, id string) (Balances, error) {
	balances, err := ledger.Balances(r, id)
	return Balances{CustomerID: id, Currency: r.Program.Currency, Balances: balances}, err
}

func listCustomerTransactions(c *call, in *struct {
	ByID
	ledger.Filter
	store.Paging
},
) (page store.Page[ledger.Line], err error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return page, err
	}
	return ledger.History(c.Read(), id, in.Filter, in.Paging)
}

// ByAccount is a path that names an account.
type ByAccount struct {
	ByID
	Asset string `path:"asset"`
}

func listLots(c *call, in *struct {
	ByAccount
	store.Paging
},
) (page store.Page[models.Lot], err error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return page, err
	}
	return ledger.Lots(c.Read(), ledger.Ref{Customer: id, Asset: in.Asset}, in.Paging)
}

func freezeAccount(c *call, in *struct {
	ByAccount
	Body customer.FreezeRequest
},
) (balance ledger.Balance, err error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return balance, err
	}
	return customer.Freeze(c, c.Scope, ledger.Ref{Customer: id, Asset: in.Asset}, in.Body)
}

func extendLot(c *call, in *struct {
	ByAccount
	Lot  string `path:"lot"`
	Body expiry.Extension
},
) (*models.Lot, error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return nil, err
	}
	return expiry.Extend(c, c.Scope, ledger.Ref{Customer: id, Asset: in.Asset}, ByID{in.Lot}.uuid(), in.Body)
}
