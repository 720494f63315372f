package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/shopspring/decimal"

	"github.com/scrip-ledger/scrip/e2e/internal/rig"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// answer has the fields that clients read, of every kind of answer.
type answer struct {
	ID         string
	URL        string // Only an operation that is still running has one.
	ApprovalID string `json:"approval_id"`

	Amount             decimal.Decimal
	Returned, Reversed models.Amounts
	StoreCredit        decimal.Decimal `json:"store_credit"`
	Results            []result
	Reason, Code       string
	ReferralCode       string                  `json:"referral_code"`
	Issued             []models.IssuedGiftCard `json:"issued_gift_cards"`
	GiftCards          []models.CardAmount     `json:"gift_cards"`

	ok bool
}

func (a answer) agrees(other answer) bool {
	return a.ID == other.ID && a.ApprovalID == other.ApprovalID && slices.Equal(a.Results, other.Results) &&
		slices.EqualFunc(a.Issued, other.Issued, func(one, copied models.IssuedGiftCard) bool { return one.Code == copied.Code })
}

// name makes a name that no other operation has.
func (t *trial) name() string { return fmt.Sprint("op-", t.named.Add(1)) }

func (t *trial) request(role tenant.Role, route, body string) rig.Request {
	return rig.Request{Route: route, Bearer: t.install.Keys[role], IdempotencyKey: t.name(), Body: body}
}

// do carries out one operation. One in ten is sent to both services at once, as by a double click.
func (s *shopper) do(ctx context.Context, role tenant.Role, route, body string, args ...any) answer {
	request := s.request(role, route, fmt.Sprintf(body, args...))
	service, doubled := s.IntN(2), make(chan answer, 1)
	if s.IntN(10) == 0 {
		go func() { doubled <- s.insist(ctx, request, service+1) }()
	} else {
		close(doubled)
	}
	first, second := s.insist(ctx, request, service), <-doubled
	if first.remembered() && second.remembered() && !first.agrees(second) {
		s.complain("%s was carried out as both %+v and %+v", route, first, second)
	}
	if second.remembered() { // One copy may be refused and the other then carried out.
		first = second
	}
	if first.ok {
		s.accepted.Add(1)
	} else {
		s.refused.Add(1)
	}
	return first
}

// insist sends a request to a service, and then to either, until one accepts or refuses it.
func (t *trial) insist(ctx context.Context, request rig.Request, service int) answer {
	for wait := 50 * time.Millisecond; ; wait = min(2*wait, time.Second) {
		var read answer
		old := t.old[service%2].Load()
		switch got := request.Send(ctx, t.services[service%2].URL()); {
		case old && t.passesOn(got.Status):
		case got.Status == 0, got.Status == http.StatusServiceUnavailable, got.Status == http.StatusTooManyRequests:
		case got.Status == http.StatusConflict, got.Status == http.StatusUnprocessableEntity:
			return answer{}
		case !got.OK() || json.Unmarshal(got.Body, &read) != nil:
			t.complain("%s answered %d %s", request.Route, got.Status, got.Body)
			if got.Status < http.StatusInternalServerError {
				return answer{}
			}
		case read.URL == "" && !read.unfinished():
			if read.ok = true; old && t.migrated.Load() {
				t.servedByOld.Add(1)
			}
			return read
		}
		if oneIn(2) { // In strict turns, one that can never finish a request might be the one to begin every try.
			service++
		}
		if t.retries.Add(1); pause(ctx, wait) != nil {
			return answer{}
		}
	}
}

func (t *trial) complain(format string, args ...any) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.wrong = append(t.wrong, fmt.Sprintf(format, args...))
}
