package world

import (
	"crypto/rand"
	"html"
	"net/http"
	"net/url"
	"regexp"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/scrip-ledger/scrip/internal/testkit"
)

// Password is that of everyone whom Hire adds.
const Password = "correct horse battery"

// Hire adds a person to the staff, and gives their email.
func (b *Business) Hire(role string) string {
	b.t.Helper()
	email := role + "-" + strings.ToLower(rand.Text()) + "@example.com"
	b.Owner.Post("/v1/staff", `{"email": %q, "name": %q, "role": %q, "password": %q}`, email, "The "+role, role, Password).Is(201)
	return email
}

// Desk is a session in the console, without a browser. It follows redirects, as a browser would.
type Desk struct {
	testkit.Client
	// Token is the session's proof that a form is its own.
	Token string
}

// SignIn opens a session for someone who was hired.
func (b *Business) SignIn(email string) Desk {
	b.t.Helper()
	request, err := http.NewRequestWithContext(b.t.Context(), http.MethodPost, b.Owner.BaseURL+"/console/sign-in",
		strings.NewReader(url.Values{"email": {email}, "password": {Password}}.Encode()))
	require.NoError(b.t, err)
	request.Header.Set("Content-Type", formType)
	response, err := http.DefaultTransport.RoundTrip(request)
	require.NoError(b.t, err)
	require.NoError(b.t, response.Body.Close())
	require.Equal(b.t, http.StatusSeeOther, response.StatusCode, "signing in as %s", email)
	cookie := response.Cookies()[0]
	desk := Desk{Client: b.Owner.With("Authorization", "").With("Cookie", cookie.Name+"="+cookie.Value)}
	desk.Token = Hidden(desk.Get("/console/account"), "_token")
	return desk
}

const formType = "application/x-www-form-urlencoded"

// Send posts a form of alternating names and values. It has the session's token and a new key, unless they are given.
func (d Desk) Send(path string, fields ...string) testkit.Reply {
	form := url.Values{"_token": {d.Token}, "_key": {rand.Text()}}
	for i := 0; i+1 < len(fields); i += 2 {
		form.Set(fields[i], fields[i+1])
	}
	return d.With("Content-Type", formType).Do(http.MethodPost, path, form.Encode())
}

// Hidden is the value of a page's first hidden field of a name, or empty.
func Hidden(page testkit.Reply, name string) string {
	found := regexp.MustCompile(`type="hidden" name="` + regexp.QuoteMeta(name) + `" value="([^"]*)"`).FindStringSubmatch(page.Body)
	if found == nil {
		return ""
	}
	return html.UnescapeString(found[1])
}
