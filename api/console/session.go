package console

import (
	"crypto/subtle"
	"encoding/hex"
	"errors"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/alexedwards/scs/v2"
	"github.com/gin-gonic/gin"
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/people/business"
	"github.com/scrip-ledger/scrip/internal/people/staff"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/i18n"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/models"
)

// What a session holds.
const (
	personKey     = "person"
	generationKey = "generation"
	noticeKey     = "notice"
	branchKey     = "branch"
)

// The hidden fields of every form.
const (
	tokenField = "_token"
	keyField   = "_key"
)

func newSessions(backend *edge.Backend) *scs.SessionManager {
	sessions := scs.New()
	sessions.Store, sessions.HashTokenInStore, sessions.Lifetime = staff.Sessions{DB: backend.Directory.Store}, true, 12*time.Hour
	sessions.Cookie.Name, sessions.Cookie.Path = "scrip_session", root
	sessions.Cookie.Secure = strings.HasPrefix(backend.PublicURL, "https:")
	return sessions
}

var sameOrigin = http.NewCrossOriginProtection()

// loadSession turns away another site's forms, the sign-in form included, and reads the session.
func (c *console) loadSession(g *gin.Context) {
	token, _ := g.Cookie(c.sessions.Cookie.Name)
	ctx, err := c.sessions.Load(g.Request.Context(), token)
	if err == nil {
		err = edge.ScreenHead(g.Request)
	}
	if err == nil && sameOrigin.Check(g.Request) != nil {
		err = refusal.StaleForm.New()
	}
	if err != nil {
		fail(g, nil, edge.Explain(g, err))
		g.Abort()
		return
	}
	g.Request = g.Request.WithContext(ctx)
}

// saveSession stores any change to the session. It must come before the answer is written.
func (c *console) saveSession(g *gin.Context) error {
	ctx := g.Request.Context()
	switch c.sessions.Status(ctx) {
	case scs.Modified:
		token, expiry, err := c.sessions.Commit(ctx)
		if err != nil {
			return err
		}
		c.sessions.WriteSessionCookie(ctx, g.Writer, token, expiry)
	case scs.Destroyed:
		c.sessions.WriteSessionCookie(ctx, g.Writer, "", time.Time{})
	case scs.Unmodified:
	}
	return nil
}

// begin gives a person a new session, so that no token from before they proved themselves still works.
func (c *console) begin(g *gin.Context, person *models.Staff) error {
	ctx := g.Request.Context()
	if err := c.sessions.RenewToken(ctx); err != nil {
		return err
	}
	c.sessions.Put(ctx, personKey, person.ID.String())
	c.sessions.Put(ctx, generationKey, person.Generation)
	return nil
}

// admit finds who is signed in, or gives nil. It reads them afresh, so a change of role applies at once.
func (p page) admit(g *gin.Context) (*visit, error) {
	ctx, directory := g.Request.Context(), p.backend.Directory
	id, _ := uuid.Parse(p.sessions.GetString(ctx, personKey))
	person, err := staff.Resume(ctx, directory.Store, id, p.sessions.GetInt(ctx, generationKey))
	if person == nil {
		return nil, err
	}
	scope, err := directory.Enter(ctx, person.BusinessID, staff.Actor(person))
	if err != nil {
		return nil, err
	}
	owner, err := business.Get(scope.Read(ctx))
	if err != nil {
		return nil, err
	}
	edge.Identify(g, scope)
	if person.Language != "" {
		speak(g, i18n.Language(person.Language))
	}
	ctx = g.Request.Context()
	return &visit{
		Call:   &edge.Call{Context: ctx, Scope: scope, Business: owner, Language: languageOf(ctx), Gin: g, Backend: p.backend},
		Format: ui.Format{Rules: scope.Program, In: languageOf(ctx)}, Person: person, page: p, names: map[string]string{},
	}, nil
}

// token proves that a form came from a page of this session.
func (v *visit) token() string {
	return hex.EncodeToString(v.Scope.Secrets.First.Derive("form/" + v.page.sessions.Token(v)))
}

func readFields(v *visit) error { return edge.ReadForm(v.Gin) }

// readForm checks what a form sent, and makes its key the request's idempotency key.
func (p page) readForm(v *visit) error {
	if v.Gin.Request.Method != http.MethodPost {
		return nil
	}
	if err := p.read(v); err != nil {
		return err
	}
	if subtle.ConstantTimeCompare([]byte(v.sent(tokenField)), []byte(v.token())) != 1 {
		return refusal.StaleForm.New()
	}
	v.Scope.IdempotencyKey = "console/" + v.sent(keyField)
	return check.ID(keyField, v.sent(keyField))
}

func (c *console) sessionRoutes(group *gin.RouterGroup) {
	group.GET("/sign-in", func(g *gin.Context) { showSignIn(g, ui.Form{}) })
	group.POST("/sign-in", func(g *gin.Context) {
		if err := c.signIn(g); err != nil {
			showSignIn(g, ui.Form{Sent: g.Request.PostForm, Refused: edge.Explain(g, err), In: languageOf(g.Request.Context())})
		}
	})
	c.resetRoutes(group)
	own := routes{c, group, "/account"}
	own.page("", anyone, goHome)
	own.page("/", anyone, goHome)
	own.page("/account", anyone, showAccount).
		action("password", anyone, changePassword).
		repeatable("language", anyone, chooseLanguage).
		repeatable("sign-out", anyone, signOut)
}

func toSignIn(g *gin.Context) {
	to := root + "/sign-in"
	if g.Request.Method == http.MethodGet && len(g.Request.URL.Path) > len(root)+1 {
		to += "?" + url.Values{"next": {g.Request.URL.RequestURI()}}.Encode()
	}
	g.Redirect(http.StatusSeeOther, to)
}

func showSignIn(g *gin.Context, form ui.Form) {
	form.ID, form.In = "sign-in", languageOf(g.Request.Context())
	_ = ui.Render(g, ui.StatusOf(form.Refused), door("Sign in", form.Refused, signInForm(form, g.Query("next")))) // Nothing is left to try.
}

func (c *console) signIn(g *gin.Context) error {
	if err := edge.ReadForm(g); err != nil {
		return err
	}
	sent := g.Request.PostForm
	person, err := staff.SignIn(g.Request.Context(), c.backend.Directory, staff.Attempt{
		Email: sent.Get("email"), Password: sent.Get("password"), Business: strings.TrimSpace(sent.Get("business")), Address: g.ClientIP(),
	})
	if err != nil {
		return err
	}
	if err := errors.Join(c.begin(g, person), c.saveSession(g)); err != nil {
		return err
	}
	g.Redirect(http.StatusSeeOther, withinConsole(sent.Get("next")))
	return nil
}

// goHome opens the overview or, for a cashier, the till.
func goHome(v *visit) error {
	for _, path := range []string{"/overview", "/till"} {
		for _, s := range v.page.sections {
			if s.path == path && v.shows(s) {
				return v.redirect(link(path))
			}
		}
	}
	return v.redirect(link("/customers"))
}

func showAccount(v *visit) error { return v.render(v.say("Your account"), accountPage(v)) }

func changePassword(v *visit) error {
	sent := v.Gin.Request.PostForm
	attempt := staff.Attempt{Password: sent.Get("current_password"), Address: v.Gin.ClientIP()}
	if err := staff.ChangePassword(v, v.Scope, v.Person, attempt, sent.Get("new_password")); err != nil {
		return err
	}
	return v.done(v.page.begin(v.Gin, v.Person), v.say("Your password is changed, and your other sessions have ended."))
}

func signOut(v *visit) error {
	if err := v.page.sessions.Destroy(v); err != nil {
		return err
	}
	return v.redirect(link("/sign-in"))
}
