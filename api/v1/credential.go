package v1

import (
	"context"
	"encoding/json"

	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// writeCredential is write for a request whose answer has a key or a password that is stored only as a hash.
// So that a repeat can be given that answer, it is kept sealed for a day, as a form's is.
func writeCredential[Request, Answer any](create func(context.Context, *tenant.Scope, Request) (Answer, error)) func(*call, *body[Request]) (Answer, error) {
	return func(c *call, in *body[Request]) (answer Answer, err error) {
		key := c.Scope.IdempotencyKey
		if key == "" {
			return create(c, c.Scope, in.Body)
		}
		content, err := json.Marshal(in.Body)
		if err != nil {
			return answer, err
		}
		sending, err := once.Send(c, c.Scope.Directory, once.Form{
			BusinessID: &c.Scope.BusinessID, Key: once.Name(c.Gin.FullPath(), c.Scope.Actor.ID, key), Content: string(content),
		})
		switch {
		case refusal.Is(err, refusal.IdempotencyConflict), err == nil && sending.Repeat && len(sending.Answer) == 0: // A crash lost the answer.
			return answer, refusal.IdempotencyConflict.New("key", key)
		case err != nil:
			return answer, err
		case sending.Repeat:
			err = json.Unmarshal(sending.Answer, &answer)
			return answer, err
		}
		var kept []byte
		defer func() { sending.End(c, kept) }()
		c.Scope.Audited = sending.Witness
		if answer, err = create(c, c.Scope, in.Body); err == nil {
			kept, err = json.Marshal(answer)
		}
		return answer, err
	}
}
