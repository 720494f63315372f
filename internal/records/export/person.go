package export

import (
	"bufio"
	"context"
	"encoding/json"
	"io"

	"github.com/google/uuid"
	"gorm.io/gorm"

	"github.com/scrip-ledger/scrip/internal/commerce/order"
	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/models"
)

// Person writes all that is held about one customer as JSON, after logging that it was asked for. Bank
// details are whole. If it fails, out has been given nothing, or JSON that is not closed.
func Person(ctx context.Context, scope *tenant.Scope, id string, language i18n.Language, out io.Writer) error {
	row, err := customer.Find(scope.Read(ctx), id)
	if err != nil {
		return err
	}
	release, err := begin(ctx, scope, "customer.exported", row.ID, nil)
	if err != nil {
		return err
	}
	defer release()
	_, err = tenant.Snapshot(ctx, scope, func(r tenant.Reader) (any, error) {
		member, err := customer.Get(r, row.ID)
		if err != nil {
			return nil, err
		}
		former, err := customer.Formerly(r, member.IDs())
		if err != nil {
			return nil, err
		}
		d := &dossier{out: bufio.NewWriter(out)}
		d.write(`{"exported_at": `, r.Now)
		d.write(",\n\"customer\": ", member)
		d.write(",\n\"duplicates\": ", former)
		d.lists(r, member, language)
		d.write("}\n")
		if d.err != nil {
			return nil, d.err
		}
		return nil, d.out.Flush()
	})
	return err
}

func (d *dossier) lists(r tenant.Reader, member *customer.Member, language i18n.Language) {
	id, ids := member.ID, member.IDs()
	orders := r.Own().Table("orders").Select("id").Where("customer_id IN ?", ids)
	for _, asset := range r.Program.AssetCodes() {
		list(d, "lots_of_"+asset, func(p store.Paging) (store.Page[models.Lot], error) {
			return ledger.Lots(r, ledger.Ref{Customer: id, Asset: asset}, p)
		})
	}
	list(d, "transactions", func(p store.Paging) (store.Page[ledger.Line], error) {
		return ledger.History(r, id, ledger.Filter{}, p)
	})
	list(d, "orders", func(p store.Paging) (store.Page[models.Order], error) {
		return order.List(r, order.Filter{CustomerID: id, Paging: p})
	})
	rows(d, "refunds", r.Own().Where("status = 'completed' AND order_id IN (?)", orders), func(f models.Refund) uuid.UUID { return f.ID })
	rows(d, "carts", r.Of(id), func(c models.Cart) string { return c.ID })
	rows(d, "conversions", r.Of(id), func(c models.Conversion) uuid.UUID { return c.ID })
	list(d, "withdrawals", func(p store.Paging) (store.Page[withdrawal.Masked], error) {
		page, err := withdrawal.List(r, withdrawal.Filter{CustomerID: id, Paging: p})
		for i := 0; i < len(page.Data) && err == nil; i++ {
			page.Data[i].Destination, err = withdrawal.DestinationOf(r.Scope, page.Data[i].Withdrawal)
		}
		return page, err
	})
	rows(d, "referrals", r.Of(id).Omit("referrer_customer_id"), func(named models.Referral) uuid.UUID { return named.ID })
	rows(d, "approvals", r.Of(id), func(a models.Approval) uuid.UUID { return a.ID })
	list(d, "notifications", func(p store.Paging) (store.Page[models.Notification], error) {
		inbox, err := notification.List(r, id, false, p, language)
		return inbox.Page, err
	})
	rows(d, "mail", r.Of(id), func(m models.Mail) uuid.UUID { return m.ID })
	rows(d, "devices", r.Of(id), func(device models.Device) uuid.UUID { return device.ID })
	// Who referred them, and what that person got, is not theirs to read.
	rows(d, "audit_log", r.Own().Select("id, actor, action, subject, created_at, CASE WHEN action LIKE 'referral.%' THEN details - 'referrer_customer_id' - 'referrer' ELSE details END AS details").
		Where("(subject IN ? AND action ~ ?) OR details ->> 'customer_id' IN ?", ids, audit.AboutCustomers, ids),
		func(a models.AuditRecord) int64 { return a.ID })
}

// dossier is JSON that is being written. It keeps its first error.
type dossier struct {
	out *bufio.Writer
	err error
}

func (d *dossier) write(punctuation string, values ...any) {
	if d.err == nil {
		_, d.err = d.out.WriteString(punctuation)
	}
	for i := 0; i < len(values) && d.err == nil; i++ {
		var encoded []byte
		encoded, d.err = json.Marshal(values[i])
		d.write(string(encoded))
	}
}

// list adds a field with every page that read gives, a record to a line.
func list[T any](d *dossier, name string, read func(store.Paging) (store.Page[T], error)) {
	const pageSize = 100 // An order may have thousands of lines.
	d.write(",\n", name)
	d.write(": [")
	for paging, before := (store.Paging{Limit: pageSize}), "\n"; d.err == nil; {
		var page store.Page[T]
		page, d.err = read(paging)
		for _, record := range page.Data {
			d.write(before, record)
			before = ",\n"
		}
		if page.NextCursor == nil {
			break
		}
		paging.Cursor = *page.NextCursor
	}
	d.write("]")
}

func rows[T any, K store.Key](d *dossier, name string, query *gorm.DB, id func(T) K) {
	query = query.Session(&gorm.Session{})
	list(d, name, func(p store.Paging) (store.Page[T], error) { return store.Newest(query, p, "id", id) })
}
