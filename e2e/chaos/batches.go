package main

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
)

// result is one sale's part of the answer to a batch.
type result struct {
	ID, Code   string
	ApprovalID string `json:"approval_id"`
	// Status is an order's word, or a problem's number.
	Status any
}

// unfinished reports whether a batch has a sale that failed, so that it must be sent again.
func (a answer) unfinished() bool {
	return slices.ContainsFunc(a.Results, func(r result) bool {
		status, _ := r.Status.(float64)
		return status >= http.StatusInternalServerError
	})
}

// remembered reports whether a repeat must get this answer. A refusal is forgotten, and so is a batch that sold nothing.
func (a answer) remembered() bool {
	return a.ok && (a.Results == nil || slices.ContainsFunc(a.Results, func(r result) bool { return r.Code == "" }))
}

// sellBatch sends several customers' sales together, and sometimes sends them all again.
func (s *shopper) sellBatch(ctx context.Context) {
	sales, bodies := make([]*sale, 2+s.IntN(5)), []string{}
	for i := range sales {
		sales[i] = s.anySale(s.anyCustomer())
		bodies = append(bodies, sales[i].body())
	}
	body := `{"orders": [` + strings.Join(bodies, ",") + "]}"
	batch := s.do(ctx, tenant.Cashier, "POST /v1/orders/batch", "%s", body)
	if len(batch.Results) != len(sales) {
		s.complain("a batch of %d sales had %d results", len(sales), len(batch.Results))
		return
	}
	if batch.remembered() && s.IntN(3) == 0 {
		if again := s.do(ctx, tenant.Cashier, "POST /v1/orders/batch", "%s", body); !again.agrees(batch) {
			s.complain("a batch was answered %+v, and then %+v", batch, again)
		}
	}
	for i, result := range batch.Results {
		if result.ApprovalID != "" {
			s.saw(batchWaited)
		}
		s.follow(ctx, sales[i], answer{ApprovalID: result.ApprovalID, ok: result.Code == ""})
	}
}
