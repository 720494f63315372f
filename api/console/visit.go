package console

import (
	"crypto/rand"
	"errors"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/a-h/templ"
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/core/approval"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/amount"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// anyone is a permission that all staff have.
var anyone = tenant.Enrol

// visit is one request by someone who is signed in.
//
// Pages name their records in the query, never the path: a customer's ID may be "..".
type visit struct {
	*edge.Call
	ui.Format
	Person *models.Staff

	page page
	// action is the form that was sent, if any, and refused is why it came to nothing.
	action  string
	refused *refusal.Error
	notice  string
	outcome *outcome
	// names and branches are what the page has looked up so far.
	names    map[string]string
	branches []models.Branch
}

func (v *visit) can(permission tenant.Permission) bool { return v.Scope.Actor.Can(permission) }

func (v *visit) shows(s section) bool {
	return v.can(s.permission) && (s.offered == nil || s.offered(v.Rules))
}

func (v *visit) query(name string) string { return v.Gin.Query(name) }

// id is the record that the page is about, if Scrip named it.
func (v *visit) id() uuid.UUID {
	id, _ := uuid.Parse(v.query("id"))
	return id
}

// row is the record whose form was sent, on a page that has a form for each.
func (v *visit) row() uuid.UUID {
	id, _ := uuid.Parse(v.sent("row"))
	return id
}

func (v *visit) sent(name string) string { return strings.TrimSpace(v.Gin.Request.PostForm.Get(name)) }

// typed reads an amount that a person typed, in a unit with some decimal places.
func (v *visit) typed(name string, places int32) amount.Input {
	return v.Rules.ReadTyped(v.sent(name), places)
}

func (v *visit) paging() store.Paging { return store.Paging{Cursor: v.query("cursor"), Limit: 25} }

// link is the address of a page, with a query of alternating names and values.
func link(path string, query ...string) string { return address(path, url.Values{}, query) }

// here is this page's address, with some of its query changed. An empty value removes its name.
func (v *visit) here(changes ...string) string {
	return address(v.page.path, v.Gin.Request.URL.Query(), append([]string{"cursor", ""}, changes...))
}

func address(path string, query url.Values, changes []string) string {
	for i := 0; i+1 < len(changes); i += 2 {
		if query.Set(changes[i], changes[i+1]); changes[i+1] == "" {
			query.Del(changes[i])
		}
	}
	return strings.TrimSuffix(root+path+"?"+query.Encode(), "?")
}

// form is one of the page's actions, ready to draw.
type form struct {
	ui.Form
	action, token, key, row string
}

// form prepares an action's form. Row tells apart several forms for the same action.
func (v *visit) form(action string, row ...string) form {
	f := form{action: v.target(action), token: v.token(), key: rand.Text(), row: strings.Join(row, "")}
	f.ID, f.In = action+f.row, v.In
	if action == v.action && f.row == v.sent("row") && v.refused != nil {
		// It keeps its key: if the first try is still running, the second must join it.
		f.Sent, f.Refused, f.key = v.Gin.Request.PostForm, v.refused, v.sent(keyField)
	}
	return f
}

// target is the address of one of the page's actions.
func (v *visit) target(action string) string {
	return address(v.page.path+"/"+action, v.Gin.Request.URL.Query(), nil)
}

// filters is the form that narrows the page.
func (v *visit) filters() ui.Form {
	return ui.Form{ID: "filter", Sent: v.Gin.Request.URL.Query(), In: v.In}
}

func (v *visit) render(title string, body templ.Component) error {
	if v.Gin.GetHeader("Scrip-Watching") == "" { // A script that watches a page must not take its reader's notice.
		v.notice = v.page.sessions.PopString(v, noticeKey)
	}
	if err := v.page.saveSession(v.Gin); err != nil {
		return err
	}
	return ui.Render(v.Gin, ui.StatusOf(v.refused), layout(v, title, body))
}

func (v *visit) redirect(to string) error {
	v.outcome = &outcome{to, v.notice}
	if err := v.page.saveSession(v.Gin); err != nil {
		return err
	}
	v.Gin.Redirect(http.StatusSeeOther, to)
	return nil
}

// done goes back to the page with a notice, unless the action failed.
func (v *visit) done(err error, notice string) error { return v.doneAt(v.here(), err, notice) }

func (v *visit) doneAt(to string, err error, notice string) error {
	if _, waits := errors.AsType[*approval.Waiting](err); waits {
		notice = v.say("That is over the limit, so it is waiting for a manager's approval. Nothing has moved yet.")
	} else if err != nil {
		return err
	}
	v.notice = notice
	v.page.sessions.Put(v, noticeKey, notice)
	return v.redirect(to)
}

// waiting counts the approvals that the person could decide, for the navigation. It is empty for none.
func (v *visit) waiting() string {
	if !v.can(tenant.Decide) {
		return ""
	}
	pending, err := approval.List(v.Read(), approval.Filter{Status: models.ApprovalPending})
	switch {
	case err != nil || len(pending.Data) == 0:
		return ""
	case pending.NextCursor != nil:
		return strconv.Itoa(len(pending.Data)) + "+"
	default:
		return strconv.Itoa(len(pending.Data))
	}
}
