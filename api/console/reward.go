package console

import (
	"crypto/sha256"
	"encoding/hex"
	"net/http"
	"slices"
	"strings"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/program"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/value/movement"
	"github.com/scrip-ledger/scrip/models"
)

// reward is a grant to many customers, as a form asked for it.
type reward struct {
	request movement.BulkRequest
	result  movement.BulkResult
	// due will get it, and leftOut will not.
	due     []models.Customer
	leftOut []listLine
}

// listLine is a line of the list that was typed.
type listLine struct {
	number int
	text   string
	// why says why it rewards nobody, and isMistake whether someone may have been missed by that.
	why       string
	isMistake bool
}

func showReward(v *visit) error {
	earlier, err := audit.List(v.Read(), audit.Filter{Action: "event.granted", Paging: store.Paging{Limit: 5}})
	if err != nil {
		return err
	}
	f := v.form("preview")
	if v.Gin.Request.Method == http.MethodPost { // Whichever step sent it back, it keeps what was typed.
		f.Sent, f.Refused = v.Gin.Request.PostForm, v.refused
	}
	return v.render(v.say("Reward many customers"), rewardPage(v, f, earlier.Data))
}

func previewReward(v *visit) error {
	r, err := v.readReward()
	if err != nil {
		return err
	}
	return v.render(v.say("Reward many customers"), rewardPreview(v, r, false))
}

func confirmReward(v *visit) error {
	r, err := v.readReward()
	if err != nil {
		return err
	} else if r.digest() != v.sent("previewed") || len(r.request.CustomerIDs) == 0 {
		return v.render(v.say("Reward many customers"), rewardPreview(v, r, true))
	}
	result, err := movement.GrantToMany(v, v.Scope, r.request)
	if err != nil {
		return err
	}
	notice := v.say("Everyone on the list has already had this reward. Nothing more was given.")
	if result.Granted > 0 {
		notice = v.say("Gave %s to %s.", v.Amount(r.request.Asset, result.Total), v.count(result.Granted, "%s customer", "%s customers"))
	}
	return v.doneAt(link("/transactions", "event", r.request.Event), nil, notice)
}

// digest stands for whom the list names. That can change after a preview, as when a phone number passes to someone else.
func (r reward) digest() string {
	sum := sha256.Sum256([]byte(strings.Join(r.request.CustomerIDs, "\n")))
	return hex.EncodeToString(sum[:])
}

func (r reward) mistakes() int {
	return len(slices.DeleteFunc(slices.Clone(r.leftOut), func(line listLine) bool { return !line.isMistake }))
}

// readReward works out what the form would do, and changes nothing.
func (v *visit) readReward() (r reward, err error) {
	var p check.Problems
	lines, err := readList("customers", v.Gin.Request.PostForm.Get("customers"))
	p.Add(err)
	r.request = movement.BulkRequest{
		Event: p.Text(movement.EventNamed(v.Read(), v.sent("event"))), Asset: v.sent("asset"), Amount: v.typed("amount", v.Asset(v.sent("asset")).Places),
		Reason: v.sent("reason"), Message: v.sent("message"), ExpiresAt: program.Moment(v.sent("expires_at")), BranchID: p.Text(v.sentBranch()),
	}
	texts := make([]string, len(lines))
	for i, line := range lines {
		texts[i] = line.text
	}
	named, err := customer.Identify(v.Read(), texts)
	if err != nil {
		return r, err
	}
	firstLine := map[string]int{}
	for i, people := range named {
		if len(people) == 1 && firstLine[people[0].ID] == 0 {
			firstLine[people[0].ID], r.request.CustomerIDs = lines[i].number, append(r.request.CustomerIDs, people[0].ID)
		}
	}
	preview, err := movement.PreviewGrantToMany(v.Read(), r.request)
	if p.Add(err); p.Err() != nil {
		return r, p.Err()
	}
	r.result = preview.BulkResult
	for i, line := range lines {
		switch people := named[i]; {
		case len(people) == 0:
			line.why, line.isMistake = v.say("No customer has this phone number, e-mail address, member code or ID."), true
		case len(people) > 1:
			line.why, line.isMistake = v.say("It could mean %s or %s. Use a member code.", v.nameFor(&people[0]), v.nameFor(&people[1])), true
		case firstLine[people[0].ID] != line.number:
			line.why = v.say("%s is already on line %d.", v.nameFor(&people[0]), firstLine[people[0].ID])
		case slices.Contains(r.result.Skipped, people[0].ID):
			line.why = v.say("%s has already had this reward.", v.nameFor(&people[0]))
		default:
			r.due = append(r.due, people[0])
			continue
		}
		r.leftOut = append(r.leftOut, line)
	}
	return r, nil
}

// readList reads the lines that are not blank. A column that is pasted from a spreadsheet may bring quotes and marks of direction.
func readList(field, typed string) (lines []listLine, err error) {
	number := 0
	for text := range strings.Lines(typed) {
		number++
		if text = strings.TrimSpace(strings.Trim(strings.TrimSpace(text), "\"'\ufeff\u200b\u200e\u200f\u202a\u202c\u202d")); text == "" {
			continue
		} else if len(lines) == movement.MostAtOnce {
			return nil, refusal.Invalid(field, "must have at most %d lines", movement.MostAtOnce)
		}
		lines = append(lines, listLine{number: number, text: text})
	}
	if lines == nil {
		return nil, refusal.Invalid(field, "is required")
	}
	return lines, nil
}
