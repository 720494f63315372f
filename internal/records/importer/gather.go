package importer

import (
	"slices"
	"strings"
)

// What is made of twins: rows with the same customer, asset and expiry.
const (
	twinsSummed = "summed"
	// The others are bad rows, which differ in their advice.
	twinsAreParts   = "parts"
	twinsAreHistory = "history"
	twinsUnknown    = "unknown"
)

// hints are what the reading of a file tells its first review.
type hints struct {
	twins string
	// These are the options that leave a column out, if that is harmless.
	withoutPhone, withoutEmail, withoutCode string
}

func (p *parser) hints() hints {
	return hints{p.twins(), p.without(fieldPhone), p.without(fieldEmail), p.without(fieldMemberCode)}
}

func (p *parser) twins() string {
	unread := func(test func(*column) bool) bool {
		return slices.ContainsFunc(p.columns, func(c *column) bool { return !c.read && test(c) })
	}
	switch {
	case p.options.Sum:
		return twinsSummed
	case p.layout.inParts(), unread(func(c *column) bool { return c.words.has(said.Cards) && !c.words.has(said.Receipts) }):
		return twinsAreParts
	case p.eventDate() != nil, unread(func(c *column) bool {
		return (c.values.dates || c.words.has(said.Dates, said.Periods)) && p.changesWithin(c)
	}):
		return twinsAreHistory
	case unread(func(c *column) bool { return plain(c.heading) == "id" && !p.repeats(c) }):
		return twinsAreParts
	}
	return twinsUnknown
}

// sumTwins moves the amounts of twins into the first. The others stay, for what they say of the customer.
const sumTwins = `
	UPDATE import_rows SET amount = s.amount, value = s.value, frozen = s.frozen FROM (
		SELECT ctid AS place, count(*) OVER lot AS twins, bool_or(frozen) OVER lot AS frozen,
			CASE WHEN ctid = first_value(ctid) OVER lot THEN trim_scale(sum(amount) OVER lot) END AS amount, sum(value) OVER lot AS value
		FROM import_rows WHERE import_id = @import AND amount IS NOT NULL
		WINDOW lot AS (PARTITION BY subject, asset, expiry, lot_id, pending_until ORDER BY line ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)) s
	WHERE s.twins > 1 AND import_rows.ctid = s.place`

// nameByContact gives one ID to all the rows that have the same phone or e-mail. It is that of a customer whom a row's
// spelling names, or else of the one who has the contact, or had it before a merge.
// For someone new it is the file's spelling if there is only one,
// and otherwise the contact as Scrip writes it.
func nameByContact(field string) string {
	return strings.ReplaceAll(`
	UPDATE import_rows SET subject = s.id FROM (
		SELECT place, subject, coalesce(known, max(known) OVER w, owner, CASE WHEN min(subject) OVER w = max(subject) OVER w THEN subject ELSE contact END) AS id
		FROM (
			SELECT ctid AS place, subject, CONTACT AS contact,
				(SELECT id FROM customers WHERE (business_id, id) = (@business, r.subject)) AS known,
				coalesce((SELECT id FROM customers WHERE business_id = @business AND CONTACT = r.CONTACT),
					(SELECT id FROM customers WHERE (business_id, id) = (@business, r.CONTACT)),
					(SELECT (array_agg(id ORDER BY id))[1] FROM customers WHERE business_id = @business AND former_CONTACT = r.CONTACT)) AS owner
			FROM import_rows r WHERE import_id = @import OFFSET 0) r
		WINDOW w AS (PARTITION BY contact)) s
	WHERE s.id <> s.subject AND import_rows.ctid = s.place`, "CONTACT", field)
}
