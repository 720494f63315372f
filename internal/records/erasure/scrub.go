package erasure

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/models"
)

// A value is scrubbed according to the name of its column or field, at whatever depth.
var (
	idFields    = []string{"customer_id", "to_customer_id", "from_customer_id", "referrer_customer_id", "seller_id", "merged_ids", "skipped"}
	actorFields = []string{"actor", "id", "requested_by", "decided_by"}
	// remarks are whatever someone typed. The person's own are emptied: they may have an old address, or a nickname.
	remarks = []string{"reason", "note", "message", "remark", "metadata", "on_behalf_of", "source", "sealed_destination"}
	// labels are mostly about something else, so they lose only the words that are the person's.
	labels = []string{"name", "file_name", "notes", "detail", "email", "payout_reference"}
	// references must stay apart from each other.
	references = []string{"reference", "reference_id", "subject", "event"}

	// A reason may also be a code, such as timed_out.
	code = regexp.MustCompile(`^[a-z_]+$`)
)

const blank = "[erased]"

// scrubRow returns those of a row's columns that had something of the person, without it.
func (p *person) scrubRow(encoded []byte, theirs bool) (changed map[string]any, err error) {
	var row map[string]any
	decoder := json.NewDecoder(bytes.NewReader(encoded))
	if decoder.UseNumber(); decoder.Decode(&row) != nil {
		return nil, errors.New("a row is not an object")
	}
	changed = p.scrubObject(row, theirs)
	if key, ok := row["key"].(string); ok {
		changed["key"] = p.scrubKey(key)
	}
	maps.DeleteFunc(changed, func(column string, value any) bool { return reflect.DeepEqual(value, row[column]) })
	return changed, nil
}

func (p *person) scrubObject(object map[string]any, theirs bool) map[string]any {
	text := func(field string) string {
		value, _ := object[field].(string)
		return value
	}
	// A batch has many people's orders.
	theirs = theirs || p.renamed[text("customer_id")] != "" || (object["total"] != nil || object["guest"] != nil) && slices.Contains(p.claimed, text("id"))
	scrubbed := make(map[string]any, len(object))
	for field, value := range object {
		scrubbed[field] = p.scrub(field, value, theirs)
	}
	if renamed := p.renamed[text("subject")]; renamed != "" && audit.NamesCustomer(text("action")) {
		scrubbed["subject"] = renamed
	}
	if text("reference_type") == "customers" && theirs { // A transfer's reference names its two sides.
		sides := "\n" + text("reference_id") + "\n"
		for id, renamed := range p.renamed {
			sides = strings.NewReplacer("\n"+id+" → ", "\n"+renamed+" → ", " → "+id+"\n", " → "+renamed+"\n").Replace(sides)
		}
		scrubbed["reference_id"] = strings.Trim(sides, "\n")
	}
	return scrubbed
}

func (p *person) scrub(field string, value any, theirs bool) any {
	switch value := value.(type) {
	case string:
		return p.scrubText(field, value, theirs)
	case []any:
		scrubbed := make([]any, len(value))
		for i, member := range value {
			scrubbed[i] = p.scrub(field, member, theirs)
		}
		return scrubbed
	case map[string]any:
		if field != "metadata" {
			return p.scrubObject(value, theirs)
		}
		scrubbed := map[string]any{}
		for key, member := range value {
			if !theirs {
				scrubbed[replaceWords(p.mentions, key, p.mark)] = p.scrub(field, member, false)
			}
		}
		return scrubbed
	}
	return value
}

func (p *person) scrubText(field, text string, theirs bool) string {
	// Goods may be named as a person is, and no reference is prose.
	found, inReference := p.mentions, p.contacts
	if theirs {
		found, inReference = p.traces, p.mentions
	} else if field == "name" {
		found = p.contacts
	}
	switch id, isCustomer := strings.CutPrefix(text, "customer:"); {
	case slices.Contains(idFields, field):
		return cmp.Or(p.renamed[text], text)
	case slices.Contains(actorFields, field) && isCustomer:
		return "customer:" + cmp.Or(p.renamed[id], id)
	case text == models.OpeningReason && field == "reason":
	case slices.Contains(remarks, field) && theirs && (field != "reason" || !code.MatchString(text)):
		return ""
	case slices.Contains(remarks, field), slices.Contains(labels, field):
		return replaceWords(found, text, func(string) string { return blank })
	case slices.Contains(references, field) && !slices.Contains(p.standing, text):
		return replaceWords(inReference, text, p.mark)
	}
	return text
}

// scrubKey rewrites an idempotency key. An order may have the same ID as a customer, so only the places that hold a customer's change.
func (p *person) scrubKey(key string) string {
	if strings.HasPrefix(key, "top-up ") { // It is all that keeps a payment from being credited twice.
		return key
	}
	for id, renamed := range p.renamed {
		old, next := strconv.Quote(id), strconv.Quote(renamed)
		for _, noun := range []string{"action ", "redemption for sale ", "merge of customers "} {
			if rest, ok := strings.CutPrefix(key, noun+old); ok {
				key = noun + next + rest
			}
		}
		endsWithID := strings.HasPrefix(key, "claim of order ") || strings.HasPrefix(key, "merge of customers ") || strings.HasSuffix(key, " of customer "+old)
		if rest, ok := strings.CutSuffix(key, " "+old); ok && endsWithID {
			key = rest + " " + next
		}
	}
	if !strings.HasPrefix(key, "Idempotency-Key ") && slices.ContainsFunc(p.standing, func(id string) bool { return strings.Contains(key, strconv.Quote(id)) }) {
		return key
	}
	return replaceWords(p.contacts, key, p.mark)
}

// mark stands for one contact, and for no other.
func (p *person) mark(contact string) string {
	digest := sha256.Sum256([]byte(p.salt + contact))
	return fmt.Sprintf("erased-%x", digest[:6])
}

// replaceWords replaces the matches that are not part of a longer word or number.
func replaceWords(pattern *regexp.Regexp, text string, with func(string) string) string {
	joins := func(a, b rune) bool {
		spaced := func(r rune) bool {
			return unicode.IsLetter(r) && !unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai)
		}
		return spaced(a) && spaced(b) || unicode.IsDigit(a) && unicode.IsDigit(b)
	}
	for _, match := range slices.Backward(pattern.FindAllStringIndex(text, -1)) {
		before, found, after := text[:match[0]], text[match[0]:match[1]], text[match[1]:]
		left, _ := utf8.DecodeLastRuneInString(before)
		first, _ := utf8.DecodeRuneInString(found)
		last, _ := utf8.DecodeLastRuneInString(found)
		right, _ := utf8.DecodeRuneInString(after)
		if !joins(left, first) && !joins(last, right) {
			text = before + with(found) + after
		}
	}
	return text
}
