package e2e

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// These tests do what a process of v0.1.0 would during an upgrade. make chaos runs the real one.

func TestAnOlderProcessCannotPutValueWhereNobodyWouldLook(t *testing.T) {
	s := start(t, memberProgram)
	s.Grant("kept", "points", 5)
	s.Grant("twin", "points", 5)
	s.Grant("other", "credit", 5)
	s.merge("kept", "twin").Is(200)
	db := s.Scope.Read(t.Context()).DB
	openCredit := func(customer string) error {
		return db.Exec(`INSERT INTO accounts (id, business_id, customer_id, asset, unit, places, created_at, updated_at)
			SELECT gen_random_uuid(), business_id, ?, asset, unit, places, now(), now() FROM accounts WHERE customer_id = 'other'`, customer).Error
	}

	require.ErrorContains(t, openCredit("twin"), "needs_newer_process")
	require.NoError(t, openCredit("kept"))
	require.ErrorContains(t, db.Exec(`UPDATE accounts SET net = net + 1 WHERE customer_id = 'twin'`).Error, "merged_is_empty")
	require.ErrorContains(t, db.Exec(`INSERT INTO customers (business_id, id, member_code, created_at) VALUES (?, '', 'M1', now())`, s.Scope.BusinessID).Error,
		"guests_have_no_row")
}

func TestAnOlderWorkerCanRunOnlyTheOperationsThatItUnderstands(t *testing.T) {
	s := start(t, memberProgram)
	const paid = `"total": 20, "payments": [{"method": "cash", "amount": 20}]`
	for _, request := range []struct {
		path, body string
		understood bool
	}{
		{"/v1/orders", `{"id": "plain", "customer_id": "ana", ` + paid + `}`, true},
		{"/v1/orders/plain/refunds", `{"amount": 1}`, true},
		{"/v1/orders/plain/refunds", `{"amount": 1, "message": "Sorry"}`, false},
		{"/v1/orders", `{"id": "lines", "customer_id": "ana", "items": [{"variant_id": "mug", "quantity": 2, "unit_price": 10}], ` + paid + `}`, false},
		{"/v1/orders/lines/refunds", `{"items": [{"id": "1", "quantity": 1}]}`, false},
		{"/v1/orders", `{"id": "guest", "guest": true, ` + paid + `}`, false},
		{"/v1/orders/guest/refunds", `{"amount": 1}`, false},
	} {
		s.Cashier.Post(request.path, "%s", request.body).Is(201)
		op, err := store.Find[models.Operation](s.Scope.Read(t.Context()).Own().Order("id DESC"))
		require.NoError(t, err)
		var actor struct { // Each step of v0.1.0 begins by decoding this.
			ID string `json:"id"`
		}
		assert.Equal(t, request.understood, json.Unmarshal(op.Actor, &actor) == nil, "%s %s", request.path, request.body)
		s.Cashier.Get("/v1/operations/" + op.ID.String()).Is(200)
	}
}
