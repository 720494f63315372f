package e2e

import (
	"testing"
)

func TestCompatibleStoreCreditRoutes(t *testing.T) {
	s := start(t, "shop")
	business := s.Scope.BusinessID.String()
	s.Cashier.Get("/store-credit/accounts/customer/ana?businessId=" + business).Is(404).Has(`{"statusCode": 404, "error": "Not Found"}`)
	s.Cashier.Post("/store-credit/accounts", `{"customerId": "ana", "businessId": %q}`, s.Found(t, "shop").Scope.BusinessID).Is(403)
	account := s.Cashier.Post("/store-credit/accounts", `{"customerId": "ana", "businessId": %q, "currencyId": "usd-1"}`, business).Is(201).
		Has(`{"balance": 0, "isActive": true, "currencyId": "usd-1"}`).Text("id")

	const change = `{"customerId": "ana", "businessId": %q, "createdBy": "till-4", %s}`
	s.Cashier.Post("/store-credit/transactions", change, business, `"amount": 5`).Is(403)
	s.Manager.Post("/store-credit/transactions", change, business, `"amount": -5`).Is(400)
	s.Manager.Post("/store-credit/transactions", change, business, `"amount": 100.10, "referenceType": "gift", "expiryDate": "2099-01-31"`).Is(201).
		Has(`{"account": {"id": %q, "balance": 100.1}, "transaction": {"type": "issue", "referenceType": "gift", "createdBy": "till-4",
			"expiryDate": "2099-02-01T00:00:00Z"}}`, account).Says(`"actor":"key:`)
	s.Manager.Post("/store-credit/transactions", change, business, `"amount": -0.1, "type": "adjust", "note": "Rounding"`).Is(201)

	const redeem = `{"accountId": %q, "amount": %d, "saleId": %q, "createdBy": "till-4"}`
	for range 2 {
		s.Cashier.Post("/store-credit/redeem", redeem, account, 60, "s1").Is(201).Has(`{"account": {"balance": 40}, "transaction": {"amount": -60}}`)
	}
	s.Cashier.Post("/store-credit/redeem", redeem, account, 10, "s1").Is(409)
	s.Cashier.Post("/store-credit/redeem", redeem, account, 41, "s2").Is(400).Has(`{"message": "Insufficient store credit. Available: 40"}`)
	s.Cashier.Get("/store-credit/transactions?size=2&accountId=" + account).
		Has(`{"page": 1, "size": 2, "total": 3, "data": [{"type": "redeem", "referenceId": "s1"}, {"type": "adjust", "amount": -0.1}]}`)
}
