package importer

import (
	"fmt"

	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/models"
)

// The statements here run on tables that have just grown a thousandfold, of which the planner knows
// nothing yet. So they have no joins, whose order it could get wrong: only sorts, and lookups by a key.

// prelude gives a statement the import's rows as r, and its opening balances as opening.
const prelude = `
	WITH r AS NOT MATERIALIZED (SELECT * FROM import_rows WHERE import_id = @import),
	opening AS (
		SELECT *, (SELECT lots FROM (` + openingOf + `) o) AS earlier FROM (
			SELECT subject, asset, ` + lotsText + ` AS lots, count(*) FILTER (WHERE amount > 0) > 0 AS credited,
				sum(amount) FILTER (WHERE amount > 0) AS amount, sum(value) FILTER (WHERE amount > 0) AS value,
				-sum(amount) FILTER (WHERE amount < 0) AS debt, sum(amount) FILTER (WHERE pending_until > @now) AS pending,
				array_agg(line) AS lines, array_agg(line) FILTER (WHERE expires_at <= @now) AS overdue
			FROM r WHERE amount IS NOT NULL GROUP BY subject, asset) a OFFSET 0)`

// openingOf finds the opening balance that the row a's customer has had in its asset, under any of their IDs. One file may have
// a balance for each of those, so what the same import gave another ID does not count.
const openingOf = `
	SELECT o.import_id, o.lots FROM unnest(a.subject || ARRAY(
		SELECT jsonb_array_elements_text(merged_ids || to_jsonb(id)) FROM customers WHERE (business_id, id) = (@business,
			(SELECT coalesce(merged_into, id) FROM customers WHERE (business_id, id) = (@business, a.subject))))) known,
	LATERAL (SELECT import_id, lots FROM openings WHERE (business_id, customer_id, asset) = (@business, known, a.asset) LIMIT 1) o
	WHERE known = a.subject OR o.import_id <> @import ORDER BY o.lots = a.lots DESC, known = a.subject DESC LIMIT 1`

// lotsText spells out an account's opening balance, for comparing with another file's and for showing.
const lotsText = `string_agg(amount || CASE expiry WHEN '' THEN '' WHEN 'never' THEN ' for ever' ELSE ' until ' || expiry END, ', ' ORDER BY expiry COLLATE "C", amount)`

const (
	takenBy        = `belongs to the customer %s`
	openedBefore   = `this customer already has the opening balance %s: an import adds one only once, so correct it with an adjustment`
	customerExists = `(SELECT true FROM customers WHERE (business_id, id) = (@business, subject))`
)

// ownerOf is the other customer who has r's phone, e-mail or member code.
func ownerOf(field string) string {
	return `(SELECT nullif(id, r.subject) FROM customers WHERE business_id = @business AND ` + field + ` = r.` + field + `
		AND jsonb_exists(merged_ids, r.subject) IS NOT TRUE)`
}

// checks find what no row shows by itself. Each gives a line, a field, a message, and any option that settles it.
var checks = map[string][]string{
	models.ImportPrices:    {checkRepeats(fieldVariant)},
	models.ImportGiftCards: {checkRepeats(fieldCode)},
	models.ImportOrders:    orderChecks,
	models.ImportCustomers: {checkTwins, checkDetails, checkOwner(fieldPhone), checkOwner(fieldEmail), checkOwner(fieldMemberCode), checkZeros, checkOpenings, checkErased},
}

func checkRepeats(key string) string {
	return `SELECT line, '` + key + `', 'repeats line ' || first, NULL FROM (SELECT line, min(line) OVER (PARTITION BY subject) AS first FROM r) s WHERE line > first`
}

// checkTwins advises a sum only for rows that could be parts of a balance. If any row has its twin's amount, they may be copies.
const checkTwins = `
	SELECT line, 'customer_id', problem.* FROM (
		SELECT *, @twins = 'parts' OR @twins = 'unknown' AND NOT bool_or(copy) OVER () AS summable FROM (
			SELECT line, asset, lag(line) OVER lot AS twin, coalesce(amount = lag(amount) OVER lot, false) AS copy,
				row_number() OVER (PARTITION BY subject) AS place
			FROM r WHERE amount IS NOT NULL WINDOW lot AS (PARTITION BY subject, asset, expiry, lot_id, pending_until ORDER BY line)) s
		WHERE twin IS NOT NULL OR place = @most + 1) s,
	LATERAL (VALUES
		(CASE WHEN twin IS NOT NULL THEN format('has the same customer, asset (%s) and expiry as line %s: remove one, or %s', asset, twin,
			CASE WHEN summable THEN 'set the option sum to add them up' ELSE 'add them up if they are parts of one balance, and no copy or history' END) END,
			CASE WHEN summable THEN 'sum' END),
		(CASE WHEN place = @most + 1 THEN format('has more than %s balances in this file', @most) END, NULL)) problem(message, option)
	WHERE message IS NOT NULL`

const checkDetails = `
	SELECT line, detail.field, format('differs from line %s, which has the same customer', first), NULL FROM (
		SELECT *, first_value(line) OVER w AS first, first_value(value) OVER w AS first_value FROM (
			SELECT subject, line, d.* FROM (SELECT *, count(*) OVER (PARTITION BY subject) AS copies FROM r) r, LATERAL (VALUES
				('name', name), ('phone', phone), ('email', email), ('member_code', member_code),
				('role', role), ('tier', tier), ('verified', verified::text),
				('birthday', birthday), ('language', language), ('mail_consent', mail_consent::text)) d(field, value)
			WHERE copies > 1 AND d.value IS NOT NULL) s
		WINDOW w AS (PARTITION BY subject, field ORDER BY line)) detail
	WHERE value <> first_value AND (field <> 'name' OR lower(value) <> lower(first_value))`

func checkOwner(field string) string {
	return `
	SELECT line, '` + field + `', coalesce('` + fmt.Sprintf(takenBy, `' || to_json(owner)`) + `, format('is also on line %s, for another customer', first)),
		CASE WHEN owner IS NULL THEN nullif(@without_` + field + `, '') END FROM (
		SELECT line, subject, ` + ownerOf(field) + ` AS owner, first_value(line) OVER w AS first, first_value(subject) OVER w AS first_subject
		FROM r WHERE ` + field + ` IS NOT NULL WINDOW w AS (PARTITION BY ` + field + ` ORDER BY line) OFFSET 0) s
	WHERE owner IS NOT NULL OR subject <> first_subject`
}

const checkZeros = `
	SELECT line, 'customer_id', format('is unknown, but the customer %s exists: a spreadsheet may have dropped the leading zeros', to_json(padded)), NULL FROM (
		SELECT line, subject, (SELECT id FROM customers WHERE ltrim(id, '0') = subject AND business_id = @business AND id LIKE '0%' LIMIT 1) AS padded
		FROM r WHERE subject ~ '^[1-9][0-9]*$' OFFSET 0) s
	WHERE CASE WHEN padded IS NOT NULL THEN ` + customerExists + ` IS NULL END`

// checkErased keeps an old file from bringing back someone who asked to be forgotten, or the balance that they gave up.
// A late sale may have enrolled their ID again, so only a customer who has details has joined again.
const checkErased = `
	SELECT line, field, CASE WHEN rejoined THEN 'is of someone who had an opening balance before they were erased: use an adjustment'
		ELSE 'has been erased: remove the row or, if they have joined again, enrol them first' END, NULL FROM (
		SELECT *, (SELECT name <> '' OR phone IS NOT NULL OR email IS NOT NULL OR merged_into IS NOT NULL FROM customers
			WHERE (business_id, id) = (@business, subject)) AS rejoined FROM (
			SELECT line, subject, asset, field, (SELECT opened FROM erased_ids
				WHERE (business_id, digest) = (@business, sha256(convert_to(CAST(@business AS uuid) || '/' || named, 'UTF8')))) AS opened
			FROM r, LATERAL (VALUES ('customer_id', subject), ('phone', '` + tenant.ContactMark + `' || phone), ('email', '` + tenant.ContactMark + `' || email)) key(field, named)
			WHERE EXISTS (SELECT FROM erased_ids WHERE business_id = @business) AND named IS NOT NULL OFFSET 0) s
		WHERE opened IS NOT NULL OFFSET 0) s
	WHERE rejoined IS NOT TRUE OR asset = ANY (opened) AND
		(SELECT true FROM openings WHERE (business_id, customer_id, asset) = (@business, subject, s.asset)) IS NULL`

const checkOpenings = `
	SELECT unnest(CASE WHEN earlier IS NULL THEN overdue ELSE lines END), CASE WHEN earlier IS NULL THEN 'expires_at' ELSE asset END,
		CASE WHEN earlier IS NULL THEN 'has passed: give it a later date, or set the option skip_expired to leave it out'
			ELSE format('` + openedBefore + `', earlier) END,
		CASE WHEN earlier IS NULL THEN 'skip_expired' END
	FROM opening WHERE coalesce(earlier <> lots, overdue IS NOT NULL)`

// checkOwnExport knows a business's own export by a member code and a balance that it has already, though no import brought them.
const checkOwnExport = `
	SELECT line, asset, 'is what this customer already holds, under the same member code: the file seems to be this business''s own export', NULL FROM (
		SELECT subject, asset, min(line) AS line, max(member_code) AS code, sum(amount) AS net FROM r WHERE amount <> 0 GROUP BY subject, asset OFFSET 0) a
	WHERE CASE WHEN code = (SELECT member_code FROM customers WHERE (business_id, id) = (@business, subject)) THEN
		net = (SELECT net FROM accounts WHERE (business_id, customer_id, asset) = (@business, subject, a.asset)) AND
		(SELECT true FROM openings WHERE (business_id, customer_id, asset) = (@business, subject, a.asset)) IS NULL END`

// checkNamesake stops a phone or an e-mail that is the ID of someone who has another.
func checkNamesake(field string) string {
	return `
	SELECT line, '` + field + `', format('is the ID of the customer %s, who has another: if they are one person, correct theirs first', to_json(subject)), NULL
	FROM r WHERE ` + field + ` <> (SELECT ` + field + ` FROM customers WHERE (business_id, id) = (@business, subject))`
}

// checkSpelling stops a new customer whose phone or e-mail is, in another spelling, the ID of someone who has none.
func checkSpelling(field string) string {
	shape, key, same := `id LIKE '%@%'`, `lower(%s)`, `true`
	if field == fieldPhone {
		shape, key = `id ~ '^[-+(). 0-9]{7,}$'`, `right(regexp_replace(%s, '\D', '', 'g'), 7)`
		same = `contact ~ ('^\+\d{0,3}' || ltrim(regexp_replace(other, '\D', '', 'g'), '0') || '$')`
	}
	return `
	SELECT line, '` + field + `', format('seems to be the customer %s: write it as their ID, or first give it to them as their ` + field + `', to_json(other)), NULL
	FROM (
		SELECT line, subject, contact, unnest(others) AS other FROM (
			SELECT *, array_agg(id) FILTER (WHERE id IS NOT NULL) OVER (PARTITION BY key) AS others FROM (
				SELECT line, subject, ` + field + ` AS contact, NULL AS id, ` + fmt.Sprintf(key, field) + ` AS key FROM r
				UNION ALL
				SELECT NULL, NULL, NULL, id, ` + fmt.Sprintf(key, "id") + ` FROM customers WHERE business_id = @business AND ` + field + ` IS NULL AND ` + shape + `) u) s
		WHERE line IS NOT NULL OFFSET 0) s
	WHERE CASE WHEN ` + same + ` THEN ` + customerExists + ` IS NULL END`
}
