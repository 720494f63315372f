package compat

import (
	"cmp"
	"encoding/json"
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/adjustment"
	"github.com/scrip-ledger/scrip/models"
)

const adminAdjustment = "admin_adjustment"

// medusaTypes are Medusa's names for kinds of error.
var medusaTypes = map[int]string{
	http.StatusUnauthorized: "unauthorized", http.StatusForbidden: "forbidden", http.StatusNotFound: "not_found",
	http.StatusConflict: "conflict", http.StatusInternalServerError: "unknown_error", http.StatusServiceUnavailable: "unexpected_state",
	http.StatusBadGateway: "unexpected_state",
}

func coinRoutes(f family) {
	f.asset = func(rules *program.Program) (*program.Asset, error) {
		return rules.AssetFor("compatible.coins", rules.Compatible.Coins)
	}
	f.failure = func(status int, refused *refusal.Error, language i18n.Language) gin.H {
		return gin.H{"type": cmp.Or(medusaTypes[status], "invalid_data"), "message": refused.Message(language)}
	}
	f.route(http.MethodGet, "/admin/customers/:id/points", tenant.Adjust, readCustomerCoins)
	f.route(http.MethodPost, "/admin/customers/:id/points", tenant.Adjust, adjustCoins)
	f.route(http.MethodGet, "/admin/variants/:id/point-config", tenant.SetPrices, readPointConfig)
	f.route(http.MethodPost, "/admin/variants/:id/point-config", tenant.SetPrices, setPointConfig)
	f.route(http.MethodGet, "/store/variants/:id/point-config", tenant.ReadPrices, readPointConfig)
	f.route(http.MethodGet, "/store/customers/me/points", tenant.ReadCustomer, readOwnCoins)
	f.route(http.MethodPost, "/store/customers/me/points/redeem", tenant.Redeem, redeemCoins)
	f.route(http.MethodDelete, "/store/customers/me/points/redeem", tenant.Redeem, cancelCoinRedemption)
}

func readCustomerCoins(c *call) (any, error) { return c.readCoins(c.Gin.Param("id"), "balance") }

func readOwnCoins(c *call) (any, error) {
	customerID, err := c.asCustomer()
	if err != nil {
		return nil, err
	}
	return c.readCoins(customerID, "coins")
}

func (c *call) readCoins(customerID, balanceField string) (any, error) {
	customerID, err := c.Customer(customerID)
	if err != nil {
		return nil, err
	}
	paging := store.Paging{Cursor: c.Gin.Query("cursor")}
	if paging.Limit, err = c.count("limit", 100, 1000); err != nil {
		return nil, err
	}
	return tenant.Snapshot(c, c.Scope, func(r tenant.Reader) (any, error) {
		balance, err := ledger.BalanceIn(r, customerID, c.asset.Code)
		if err != nil {
			return nil, err
		}
		history, err := ledger.History(r, customerID, ledger.Filter{Asset: c.asset.Code}, paging)
		transactions := make([]gin.H, len(history.Data))
		for i, line := range history.Data {
			transactions[i] = gin.H{
				"id": line.ID, "type": coinType(line), "points": number(line.Amount.Abs()), "direction": line.Direction,
				"reason": orNull(coinReason(line)), "message": orNull(line.Message),
				"reference_id": orNull(line.ReferenceID), "reference_type": orNull(line.ReferenceType),
				"created_at": line.CreatedAt,
			}
		}
		return gin.H{
			balanceField: number(balance.Balance), "available": number(balance.Available),
			"transactions": transactions, "next_cursor": history.NextCursor,
		}, err
	})
}

// coinReason is what a storefront shows for a line. A customer's line has no note of staff's, so it has other words.
func coinReason(line ledger.Line) string {
	switch words := cmp.Or(line.Reason, line.Message); {
	case words != "" || line.ReferenceType != adminAdjustment:
		return words
	case line.Direction == ledger.In:
		return adminReason("add")
	default:
		return adminReason("deduct")
	}
}

func adminReason(action string) string { return "Admin adjustment (" + action + ")" }

func coinType(line ledger.Line) string {
	switch line.Type {
	case models.TypeAdjust, models.TypeExpire, models.TypeReturn, models.TypeTakeBack, models.TypeReversal:
		if line.ReferenceType != adminAdjustment {
			return "adjust"
		}
	}
	if line.Direction == ledger.In {
		return "earn"
	}
	return "spend"
}

func adjustCoins(c *call) (any, error) {
	var body struct {
		Action  string       `json:"action"`
		Points  amount.Input `json:"points"`
		Reason  string       `json:"reason"`
		Message string       `json:"message"`
		// OnBehalfOf is how Medusa's plugin, which has one key, names the member of staff.
		OnBehalfOf string `json:"on_behalf_of"`
	}
	if err := c.bind(&body); err != nil {
		return nil, err
	}
	units, err := body.Points.Positive("points", c.asset.Places)
	if err := check.All(check.OneOf("action", body.Action, "add", "deduct"), err); err != nil {
		return nil, err
	}
	if body.Action == "deduct" {
		units = units.Neg()
	}
	adjusted, err := c.Adjust(adjustment.Request{
		CustomerID: c.Gin.Param("id"), Asset: c.asset.Code, Amount: amount.Of(units), ReferenceType: adminAdjustment,
		Reason: cmp.Or(body.Reason, adminReason(body.Action)), Message: body.Message, OnBehalfOf: body.OnBehalfOf,
	})
	answer := gin.H{"balance": number(adjusted.Balance)}
	if adjusted.Status == adjustment.AwaitingApproval {
		c.status, answer["approval_id"] = http.StatusAccepted, adjusted.ApprovalID
	}
	return answer, err
}

func readPointConfig(c *call) (any, error) {
	return pointConfig(cart.PriceOf(c.Read(), c.Gin.Param("id")))
}

func setPointConfig(c *call) (any, error) {
	var body cart.PriceRequest
	if err := c.bind(&body); err != nil {
		return nil, err
	}
	return pointConfig(c.SetPrice(c.Gin.Param("id"), body))
}

func pointConfig(price models.VariantPrice, err error) (any, error) {
	config := gin.H{"variant_id": price.VariantID, "payment_type": price.PaymentType, "point_price": nil}
	if price.PointPrice != nil {
		config["point_price"] = number(*price.PointPrice)
	}
	return gin.H{"point_config": config}, err
}

type redemptionBody struct {
	CartID     string   `json:"cart_id"`
	VariantIDs []string `json:"variant_ids"`
	// Asset is the family's coins if it is empty.
	Asset  string       `json:"asset"`
	Amount amount.Input `json:"amount"`
}

func redeemCoins(c *call) (any, error) {
	return c.changeRedemption(func(body redemptionBody) (cart.Basket, error) {
		return c.Redeem(body.CartID, cart.RedemptionRequest{Asset: cmp.Or(body.Asset, c.asset.Code), Amount: body.Amount, VariantIDs: body.VariantIDs})
	})
}

func cancelCoinRedemption(c *call) (any, error) {
	return c.changeRedemption(func(body redemptionBody) (cart.Basket, error) {
		return c.CancelRedemption(body.CartID, cmp.Or(body.Asset, c.asset.Code))
	})
}

func (c *call) changeRedemption(change func(redemptionBody) (cart.Basket, error)) (any, error) {
	var body redemptionBody
	_, err := c.asCustomer()
	if err := check.All(err, c.bind(&body)); err != nil {
		return nil, err
	}
	if err := check.ID("cart_id", body.CartID); err != nil {
		return nil, err
	}
	basket, err := change(body)
	redemptions := make([]gin.H, len(basket.Redemptions))
	for i, redemption := range basket.Redemptions {
		redemptions[i] = gin.H{"asset": redemption.Asset, "amount": number(redemption.Amount), "value": number(redemption.Value)}
	}
	return gin.H{"cart": medusaCart(basket), "due": number(basket.Due), "notice": orNull(basket.Notice), "redemptions": redemptions}, err
}

func medusaCart(basket cart.Basket) gin.H {
	items, promotions, metadata := []gin.H{}, []gin.H{}, gin.H{}
	for _, item := range basket.Items {
		items = append(items, gin.H{"variant_id": item.VariantID, "quantity": item.Quantity, "unit_price": number(item.UnitPrice)})
	}
	for _, promotion := range basket.Promotions {
		promotions = append(promotions, gin.H{"id": promotion.ID, "code": promotion.Code})
	}
	for key, value := range basket.Metadata {
		if metadata[key] = value; key == cart.MetadataCost {
			metadata[key] = json.Number(value)
		}
	}
	return gin.H{
		"id": basket.ID, "customer_id": basket.CustomerID, "currency_code": basket.Currency, "items": items,
		"subtotal": number(basket.Subtotal), "tax_total": number(basket.Tax), "shipping_total": number(basket.Shipping),
		"total": number(basket.Total), "due": number(basket.Due), "promotions": promotions, "metadata": metadata,
	}
}
