package v1

import (
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

func notificationRoutes(s section) {
	route(s, reads("GET /v1/customers/{id}/notifications", tenant.ReadCustomer, "List notifications, with the unread count"), listNotifications)
	route(s, changes("POST /v1/customers/{id}/notifications/read", tenant.Spend, "Mark notifications as read"), markRead)
}

func listNotifications(c *call, in *struct {
	ByID
	Unread bool `query:"unread" doc:"Only those that are unread."`
	store.Paging
},
) (inbox notification.Inbox, err error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return inbox, err
	}
	return notification.List(c.Read(), id, in.Unread, in.Paging, c.Language)
}

// ReadRequest names the notifications that a customer has read.
type ReadRequest struct {
	IDs []uuid.UUID `json:"ids,omitempty" maxItems:"200" doc:"Absent: all of them."`
}

func markRead(c *call, in *byIDWith[ReadRequest]) (unread notification.Unread, err error) {
	id, err := c.Customer(in.ID)
	if err != nil {
		return unread, err
	}
	return notification.MarkRead(c, c.Scope, id, in.Body.IDs)
}
