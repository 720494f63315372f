package wallet

import (
	"net/http"

	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/people/notification"
	"github.com/scrip-ledger/scrip/internal/platform/store"
)

// showInbox marks nothing, because the script also reads it ahead of need. The script calls markRead once the customer has it before them.
func showInbox(v *visit) error {
	inbox, err := notification.List(v.Read(), v.me, false, store.Paging{Cursor: v.Gin.Query("cursor"), Limit: 20}, v.In)
	switch {
	case err != nil:
		return err
	case v.continues():
		return ui.Render(v.Gin, http.StatusOK, inboxLines(v, inbox))
	default:
		return v.render("inbox", inboxView(v, inbox))
	}
}

// markRead marks the notifications up to the newest that was shown, or all of them if it is not told which that was.
func markRead(v *visit) error {
	newest, err := uuid.Parse(v.sent("through"))
	if err != nil {
		newest = uuid.Max
	}
	if _, err := notification.MarkReadThrough(v, v.Scope, v.me, newest); err != nil {
		return err
	}
	return showInbox(v)
}
