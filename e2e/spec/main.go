// Command spec prints the OpenAPI spec that this source serves, so that it can be compared with a release's.
package main

import (
	"encoding/json"
	"log"
	"os"

	"github.com/gin-gonic/gin"

	"github.com/scrip-ledger/scrip/api/edge"
	v1 "github.com/scrip-ledger/scrip/api/v1"
)

func main() {
	gin.SetMode(gin.ReleaseMode)
	out := json.NewEncoder(os.Stdout)
	out.SetIndent("", " ")
	if err := out.Encode(v1.Register(gin.New(), &edge.Backend{Version: "recorded"})); err != nil {
		log.Fatal(err)
	}
}
