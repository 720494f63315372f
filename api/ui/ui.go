// Package ui is what the console and the wallet share: styles, scripts, icons, and how figures are written.
package ui

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"fmt"
	"io/fs"
	"mime"
	"net/http"
	"path"
	"sync"

	"github.com/a-h/templ"
	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

//go:embed assets
var assets embed.FS

// Version changes whenever any asset does, so that browsers may keep each for ever.
var Version = sync.OnceValue(func() string {
	hash := sha256.New()
	names, _ := fs.Glob(assets, "assets/*")
	for _, name := range names {
		content, _ := assets.ReadFile(name)
		hash.Write(content)
	}
	return fmt.Sprintf("%x", hash.Sum(nil)[:6])
})

// Asset is the URL of a file in assets/.
func Asset(name string) string { return "/assets/" + name + "?v=" + Version() }

// InlineStyles puts stylesheets into a page that is saved as a file.
func InlineStyles(names ...string) templ.Component {
	var css []byte
	for _, name := range names {
		content, _ := assets.ReadFile("assets/" + name)
		css = append(css, content...)
	}
	return templ.Raw("<style>" + string(css) + "</style>")
}

// Register serves the assets.
func Register(router *gin.Engine) {
	router.GET("/assets/:name", func(g *gin.Context) {
		if g.Query("v") == Version() {
			g.Header("Cache-Control", "public, max-age=31536000, immutable")
		}
		Serve(g, g.Param("name"))
	})
}

// Serve answers with an asset.
func Serve(g *gin.Context, name string) {
	content, err := assets.ReadFile("assets/" + name)
	if err != nil {
		g.Status(http.StatusNotFound)
		return
	}
	g.Data(http.StatusOK, mime.TypeByExtension(path.Ext(name)), content)
}

// Confine lets a page load only Scrip's own files, with no inline script or style, and never in a frame.
func Confine(g *gin.Context) {
	g.Header("Content-Security-Policy", "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "+
		"connect-src 'self'; worker-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'")
	g.Header("Referrer-Policy", "same-origin")
}

// StatusOf is the status of a page that shows a refusal, or none.
func StatusOf(refused *refusal.Error) int {
	if refused == nil {
		return http.StatusOK
	}
	return refused.Code.Status()
}

// Render answers with a page, or sends nothing and returns why it could not be made.
func Render(g *gin.Context, status int, page templ.Component) error {
	var html bytes.Buffer
	if err := page.Render(g.Request.Context(), &html); err != nil {
		return err
	}
	g.Data(status, "text/html; charset=utf-8", html.Bytes())
	return nil
}
