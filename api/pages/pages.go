// Package pages adds what people open in a browser.
package pages

import (
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/console"
	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/api/wallet"
)

// Register adds the pages.
func Register(router *gin.Engine, backend *edge.Backend) {
	router.GET("/", func(g *gin.Context) { g.Redirect(http.StatusFound, "/console") })
	ui.Register(router)
	console.Register(router, backend)
	wallet.Register(router, backend)
}
