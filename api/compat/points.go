package compat

import (
	"cmp"
	"encoding/json"
	"net/http"
	"strconv"
	"strings"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/records/passbook"
	"github.com/scrip-ledger/scrip/models"
)

func pointRoutes(f family) {
	f.asset = func(rules *program.Program) (*program.Asset, error) {
		return rules.AssetFor("compatible.points", rules.Compatible.Points)
	}
	f.fields = map[string]string{"id": "bookingId", "total": "parkingCost", "from": "start_date", "to": "end_date", "customer_id": "X-Customer-Id"}
	f.failure = func(status int, refused *refusal.Error, language i18n.Language) gin.H {
		title := http.StatusText(status)
		switch refused.Code {
		case refusal.OverLimit:
			title = "Discount exceeds " + refused.Figures["limit_percent"] + "% limit"
		case refusal.InsufficientBalance:
			title = "Insufficient points"
		case refusal.BelowMinimum:
			title = "Minimum is " + refused.Figures["minimum"] + " points"
		}
		return gin.H{"error": title, "message": refused.Message(language)}
	}
	f.route(http.MethodGet, "/api/points/balance", tenant.ReadCustomer, forCustomer(pointBalance))
	f.route(http.MethodGet, "/api/points/history", tenant.ReadCustomer, forCustomer(pointHistory))
	f.route(http.MethodGet, "/api/points/statistics", tenant.ReadCustomer, forCustomer(pointStatistics))
	f.route(http.MethodPost, "/api/points/earn", tenant.Credit, earnPoints)
	f.route(http.MethodPost, "/api/points/use", tenant.Redeem, forCustomer(usePoints))
	f.route(http.MethodPost, "/api/points/refund", tenant.Redeem, forCustomer(refundPoints))
}

func forCustomer(handle func(*call, ledger.Ref) (any, error)) func(*call) (any, error) {
	return func(c *call) (any, error) {
		customerID, err := c.asCustomer()
		if err != nil {
			return nil, err
		}
		return handle(c, ledger.Ref{Customer: customerID, Asset: c.asset.Code})
	}
}

func pointBalance(c *call, account ledger.Ref) (any, error) {
	balance, err := ledger.BalanceIn(c.Read(), account.Customer, account.Asset)
	return gin.H{"balance": number(balance.Balance), "equivalentValue": number(balance.Value)}, err
}

var pointDirections = map[string]string{"": "", "all": "", "earned": ledger.In, "tambah": ledger.In, "used": ledger.Out, "kurang": ledger.Out}

func pointHistory(c *call, account ledger.Ref) (any, error) {
	page, pageErr := c.count("page", 1, mostPages)
	limit, limitErr := c.count("limit", 20, 200)
	if err := check.All(pageErr, limitErr); err != nil {
		return nil, err
	}
	direction, ok := pointDirections[c.Gin.Query("type")]
	if !ok {
		return nil, refusal.Invalid("type", "must be one of: earned, used, tambah, kurang")
	}
	filter := ledger.Filter{Direction: direction, From: c.moment("start_date"), To: c.moment("end_date")}
	lines, total, err := ledger.NumberedPage(c.Read(), account, filter, page, limit)

	var user any = account.Customer
	if n, err := strconv.ParseUint(account.Customer, 10, 53); err == nil && strconv.FormatUint(n, 10) == account.Customer {
		user = json.Number(account.Customer) // The app's model has an integer.
	}
	rows := make([]gin.H, len(lines))
	for i, line := range lines {
		kind, change, units := "earned", "tambah", number(line.Amount.Abs())
		if line.Direction == ledger.Out {
			kind, change = "used", "kurang"
		}
		rows[i] = gin.H{
			"id": line.ID, "type": kind, "amount": units, "timestamp": line.CreatedAt, "description": line.Describe(c.Language),
			"referenceId": orNull(line.ReferenceID),
			"id_poin":     line.Sequence, "id_user": user, "poin": units, "perubahan": change,
			"keterangan": line.Describe(i18n.Indonesian), "waktu": line.CreatedAt,
		}
	}
	pages := (total + int64(limit) - 1) / int64(limit)
	return gin.H{"data": rows, "pagination": gin.H{"page": page, "limit": limit, "total": total, "totalPages": pages}}, err
}

// moment reads a date or time. Apps also send local times with no offset, which are the business's.
func (c *call) moment(name string) string {
	text := strings.TrimSpace(c.Gin.Query(name))
	if local, err := time.ParseInLocation("2006-01-02T15:04:05", text, c.Scope.Program.Zone()); err == nil {
		return local.Format(time.RFC3339Nano)
	}
	return text
}

func pointStatistics(c *call, account ledger.Ref) (any, error) {
	return tenant.Snapshot(c, c.Scope, func(r tenant.Reader) (any, error) {
		balance, err := ledger.BalanceIn(r, account.Customer, account.Asset)
		if err != nil {
			return nil, err
		}
		total, err := passbook.TotalBehind(r, account.Customer, balance)
		return gin.H{"totalEarned": number(total.Earned), "totalUsed": number(total.Used), "currentBalance": number(total.Balance)}, err
	})
}

// transactionPrefix begins the ID of an order that has no booking. Apps number their bookings and their
// transactions apart, so the two would otherwise collide.
const transactionPrefix = "transaction:"

func cancelled(booking *models.Order) bool {
	return booking.Status == models.OrderVoided && booking.PaidAt == nil
}

// earnPoints settles the booking's order if points were used on it, and otherwise records a paid one.
// Either way the points come from the server's figure: the cost in a use is only the customer's word.
func earnPoints(c *call) (any, error) {
	var body struct {
		TransactionID id           `json:"transactionId"`
		BookingID     id           `json:"bookingId"`
		UserID        id           `json:"userId"`
		ParkingCost   amount.Input `json:"parkingCost"`
	}
	if err := c.bind(&body); err != nil {
		return nil, err
	}
	_, err := body.ParkingCost.NonNegative("parkingCost", c.Scope.Program.Places())
	if err := check.All(check.ID("transactionId", string(body.TransactionID)), err); err != nil {
		return nil, err
	}
	if body.UserID != "" {
		customerID, err := c.Scope.Actor.Customer("userId", string(body.UserID))
		if err == nil {
			err = c.Read().ActFor(customerID)
		}
		if err != nil {
			return nil, err
		}
	}
	c.Scope.IdempotencyKey = once.Name("transactionId", string(body.TransactionID))
	unbooked := transactionPrefix + string(body.TransactionID)
	orderID := cmp.Or(string(body.BookingID), unbooked)

	paid, err := order.Get(c.Read(), orderID)
	if err == nil && cancelled(paid) {
		// The customer took their points back and paid in full, which still earns.
		c.Scope.Actor.CustomerID, orderID, paid = paid.CustomerID, unbooked, &models.Order{}
	}
	switch {
	case err == nil && paid.PayLater:
		paid, err = order.Settle(c, c.Scope, orderID, order.Settlement{Total: body.ParkingCost, PaidElsewhere: true})
	case err == nil || refusal.Is(err, refusal.NotFound):
		plan, planErr := order.PlanSale(c.Read(), order.Request{ID: orderID, Terms: order.Terms{
			Total: body.ParkingCost, Payments: []order.Tender{{Method: models.MethodOther, Amount: body.ParkingCost}},
		}})
		paid = &models.Order{}
		*paid, err = edge.Run(c.Call, plan, planErr)
	}
	if err != nil {
		return nil, err
	}
	return gin.H{"pointsEarned": number(paid.Receipt.Earned[c.asset.Code]), "newBalance": number(paid.Receipt.Balances[c.asset.Code])}, nil
}

func usePoints(c *call, account ledger.Ref) (any, error) {
	var body struct {
		BookingID   id           `json:"bookingId"`
		PointAmount amount.Input `json:"pointAmount"`
		ParkingCost amount.Input `json:"parkingCost"`
	}
	if err := c.bind(&body); err != nil {
		return nil, err
	}
	if _, err := body.PointAmount.Positive("pointAmount", c.asset.Places); err != nil {
		return nil, err
	}
	if strings.HasPrefix(string(body.BookingID), transactionPrefix) {
		return nil, refusal.Invalid("bookingId", "must not begin with %q", transactionPrefix)
	}
	plan, err := order.PlanSale(c.Read(), order.Request{ID: string(body.BookingID), Terms: order.Terms{
		Total: body.ParkingCost, Redeem: []order.Redeem{{Asset: account.Asset, Amount: body.PointAmount}}, PayLater: true,
	}})
	booked, err := edge.Run(c.Call, plan, err)
	if err != nil {
		return nil, err
	}
	// The app cannot tell a repeat's answer from a new one, so it must not be shown a discount that is gone.
	if now, err := order.Get(c.Read(), booked.ID); err != nil {
		return nil, err
	} else if cancelled(now) {
		return nil, refusal.OrderState.New("order_id", now.ID, "status", now.Status, "needed", models.OrderUnpaid)
	}
	return gin.H{
		"discountAmount": number(booked.Total.Sub(booked.Receipt.AmountDue)), "finalCost": number(booked.Receipt.AmountDue),
		"newBalance": number(booked.Receipt.Balances[account.Asset]),
	}, nil
}

func refundPoints(c *call, account ledger.Ref) (any, error) {
	var body struct {
		BookingID id `json:"bookingId"`
	}
	if err := c.bind(&body); err != nil {
		return nil, err
	}
	if err := check.ID("bookingId", string(body.BookingID)); err != nil {
		return nil, err
	}
	refunded, err := c.Refund(order.PlanVoid(c.Read(), string(body.BookingID), order.VoidRequest{}))
	if err != nil {
		return nil, err
	}
	balance, err := ledger.BalanceIn(c.Read(), account.Customer, account.Asset)
	if then, ok := refunded.Balances[account.Asset]; ok {
		balance.Balance = then
	}
	return gin.H{"pointsRefunded": number(refunded.Returned[account.Asset]), "newBalance": number(balance.Balance)}, err
}
