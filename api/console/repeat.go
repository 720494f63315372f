package console

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/json"
	"io"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/once"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// outcome is where a form led and what it said there, which a repeat of the form is given too. It holds no secret.
type outcome struct{ To, Notice string }

// onlyOnce keeps an action from acting twice for one form, however often and wherever that is sent.
//
// A form has gone through once its action has written to the audit log, or has an outcome, as every redirect is.
// One that was refused, or that only drew a page, may be sent again.
func onlyOnce(do handler) handler {
	return func(v *visit) error {
		content, err := v.sentContent()
		if err != nil {
			return err
		}
		key := once.Name(v.Gin.FullPath(), v.Scope.Actor.ID, v.sent(keyField))
		sending, err := once.Send(v, v.Scope.Directory, once.Form{BusinessID: &v.Scope.BusinessID, Key: key, Content: content})
		if refusal.Is(err, refusal.IdempotencyConflict) {
			v.Gin.Request.PostForm.Set(keyField, rand.Text()) // Whoever reads why, and sends it again, means it.
		}
		if err != nil {
			return err
		} else if sending.Repeat {
			return v.repeat(sending.Answer)
		}
		defer func() {
			var answer []byte
			if v.outcome != nil {
				answer, _ = json.Marshal(v.outcome) // It is two strings.
			}
			sending.End(v, answer)
		}()
		v.Scope.Audited = sending.Witness
		return do(v)
	}
}

// sentContent is a digest of the form's address, its fields and any file.
func (v *visit) sentContent() (string, error) {
	hash := sha256.New()
	var content io.Reader = strings.NewReader(v.Gin.Request.URL.RawQuery + "\n" + v.Gin.Request.PostForm.Encode() + "\n")
	if received := v.received(); received != nil {
		content = io.MultiReader(content, io.NewSectionReader(received.File, 0, received.File.Size()))
	}
	_, err := io.Copy(hash, content)
	return string(hash.Sum(nil)), err
}

// repeat answers a form that has already gone through.
func (v *visit) repeat(answer []byte) error {
	var first outcome
	if json.Unmarshal(answer, &first) != nil {
		return v.done(nil, v.say("That form had already gone through, so nothing was done again. If it made a password or a link that you did not copy, make another."))
	} else if first.Notice == "" {
		return v.redirect(first.To)
	}
	return v.doneAt(first.To, nil, first.Notice+" "+v.say("The form was sent again, and nothing was done twice."))
}

// ifRepeated gives an action that draws its own answer a notice for any repeat of its form.
func (v *visit) ifRepeated(notice string) { v.outcome = &outcome{v.here(), notice} }
