package medusa

import (
	"context"
	"encoding/json"
	"net/http"
	"net/url"

	"github.com/google/uuid"
	"github.com/shopspring/decimal"
)

// redemptionKey, in a promotion's metadata, tells Scrip's promotion from one of the shop's with the same code.
const redemptionKey = "scrip_redemption_id"

// Promotion is a single-use code that takes up to Value, tax included, off some lines of one customer's cart.
type Promotion struct {
	RedemptionID uuid.UUID
	Code         string
	CustomerID   string
	CurrencyCode string
	LineIDs      []string
	Value        decimal.Decimal
}

// CreatePromotion makes a promotion, or finds the one that an earlier call made, and returns its ID.
func (c *Client) CreatePromotion(ctx context.Context, p Promotion) (string, error) {
	var answer struct{ Promotion struct{ ID string } }
	err := c.do(ctx, http.MethodPost, "/admin/promotions?fields=id", object{
		"code": p.Code, "type": "standard", "status": "active", "limit": 1, "is_tax_inclusive": true,
		"metadata": object{redemptionKey: p.RedemptionID},
		"rules":    []object{{"attribute": "customer.id", "operator": "eq", "values": []string{p.CustomerID}}},
		"application_method": object{
			"type": "fixed", "target_type": "items", "allocation": "across",
			"value": json.Number(p.Value.String()), "currency_code": p.CurrencyCode,
			"target_rules": []object{{"attribute": "items.id", "operator": "in", "values": p.LineIDs}},
		},
	}, &answer)
	if answered(err, http.StatusBadRequest) { // Medusa takes no idempotency key, and refuses a code that exists.
		if id, findErr := c.findPromotion(ctx, p.RedemptionID, p.Code); findErr != nil || id != "" {
			return id, findErr
		}
	}
	if err == nil && !IsID(answer.Promotion.ID) {
		return "", unavailable(ctx, "create a promotion", errUnreadable)
	}
	return answer.Promotion.ID, err
}

// DeletePromotion deletes a redemption's promotion, if there is one. Its discount stays on any cart that has it.
func (c *Client) DeletePromotion(ctx context.Context, redemptionID uuid.UUID, code string) error {
	id, err := c.findPromotion(ctx, redemptionID, code)
	if err != nil || id == "" {
		return err
	}
	return c.do(ctx, http.MethodDelete, "/admin/promotions/"+id, nil, nil)
}

func (c *Client) findPromotion(ctx context.Context, redemptionID uuid.UUID, code string) (string, error) {
	var answer struct {
		Promotions []struct {
			ID       string
			Metadata object
		}
	}
	err := c.do(ctx, http.MethodGet, "/admin/promotions?fields=id,metadata&code="+url.QueryEscape(code), nil, &answer)
	for _, found := range answer.Promotions {
		if found.Metadata[redemptionKey] == redemptionID.String() && IsID(found.ID) {
			return found.ID, err
		}
	}
	return "", err
}
