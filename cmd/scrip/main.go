// Command scrip is the service and its admin commands.
package main

import (
	"os"

	"github.com/scrip-ledger/scrip/internal/app/cli"
)

func main() { os.Exit(cli.Main(cli.New())) }
