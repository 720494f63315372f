package worker

import "github.com/scrip-ledger/scrip/workflows"

func init() { registered = append(registered, workflows.Import) }
