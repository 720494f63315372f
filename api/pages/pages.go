// Package pages adds what people open in a browser.
package pages

import (
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
)

// Register adds the pages.
func Register(router *gin.Engine, _ *edge.Backend) {
	router.GET("/", func(g *gin.Context) { g.Redirect(http.StatusFound, "/docs") })
}
