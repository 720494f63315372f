package console

import (
	"cmp"
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/gin-gonic/gin"
	"github.com/google/uuid"

	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/api/ui"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/sheet"
	"github.com/scrip-ledger/scrip/internal/records/importer"
	"github.com/scrip-ledger/scrip/models"
)

type receivedKey struct{}

// takingFiles has the actions after it stream their forms, each with one file.
func (p page) takingFiles() page {
	p.read = func(v *visit) error {
		if v.Gin.ContentType() != gin.MIMEMultipartPOSTForm {
			return readFields(v)
		}
		received, err := v.Receive()
		if err != nil {
			return err
		}
		context.AfterFunc(v.Gin.Request.Context(), received.Release)
		v.Gin.Request.PostForm = received.Form
		v.Gin.Set(receivedKey{}, received)
		return nil
	}
	return p
}

// received is the file that came with the form, or nil.
func (v *visit) received() *edge.Received {
	sent, _ := v.Gin.Get(receivedKey{})
	if received, _ := sent.(*edge.Received); received != nil && received.File != nil {
		return received
	}
	return nil
}

var (
	workItOut    = ui.Option{Label: "As the file shows"}
	decimalMarks = []ui.Option{workItOut, {Value: sheet.Point, Label: "Point: 1,500.50"}, {Value: sheet.Comma, Label: "Comma: 1.500,50"}}
	dateOrders   = []ui.Option{
		workItOut, {Value: sheet.DMY, Label: "dmy: 31/12/2037"}, {Value: sheet.MDY, Label: "mdy: 12/31/2037"}, {Value: sheet.YMD, Label: "ymd: 37/12/31"},
	}
)

func importKinds(v *visit) []ui.Option {
	kinds := []ui.Option{{Value: models.ImportCustomers, Label: v.say("Customers and opening balances")}, {Value: models.ImportOrders, Label: v.say("Past orders")}}
	if pricesInCoins(v.Rules) {
		kinds = append(kinds, ui.Option{Value: models.ImportPrices, Label: v.say("Coin prices")})
	}
	if hasGiftCards(v.Rules) {
		kinds = append(kinds, ui.Option{Value: models.ImportGiftCards, Label: v.say("Gift cards")})
	}
	return kinds
}

// checkFile previews the file that was sent or, if none was, the one that the form is about.
func checkFile(v *visit) error {
	id, _ := uuid.Parse(v.sent("upload"))
	upload, err := importer.FindUpload(v.Read(), id)
	if err != nil {
		return err
	}
	options := sentOptions(v)
	switch received := v.received(); {
	case received != nil:
		options.FileName = received.Name
		upload, err = importer.Check(v, v.Scope, received.File, options, upload)
	case upload != nil:
		options.FileName = upload.Options.FileName
		upload, err = importer.CheckAgain(v, v.Scope, upload, options)
	default:
		return refusal.Invalid("file", "is required")
	}
	if err != nil {
		return err
	}
	return v.redirect(link("/import", "id", cmp.Or(upload.ImportID, &upload.ID).String()))
}

func sentOptions(v *visit) importer.Options {
	options := importer.Options{
		Kind: v.sent("kind"), Decimal: v.sent("decimal"), Dates: v.sent("dates"), Asset: v.sent("asset"), Sheet: v.sent("sheet"),
		Encoding: v.sent("encoding"), Sum: v.sent("sum") != "", SkipExpired: v.sent("skip_expired") != "",
	}
	for i := 0; v.Gin.Request.PostForm.Has(columnField(i)); i++ {
		if choice := v.sent(columnField(i)); choice != "" {
			options.Columns = append(options.Columns, choice)
		}
	}
	options.Columns, options.Open, options.Closed = append(options.Columns, v.sentLines("column")...), v.sentLines("open"), v.sentLines("closed")
	return options
}

func (v *visit) sentLines(name string) (lines []string) {
	for line := range strings.Lines(v.sent(name)) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

func columnField(place int) string { return "column_" + strconv.Itoa(place) }

// uploadForm begins with the options that a kept file was last read with.
func (v *visit) uploadForm(upload *importer.Upload) form {
	f := v.form("check")
	if o := upload.Options; f.Sent == nil {
		f.Sent = map[string][]string{
			"decimal": {o.Decimal}, "dates": {o.Dates}, "asset": {o.Asset}, "sheet": {o.Sheet}, "encoding": {o.Encoding},
			"open": {strings.Join(o.Open, "\n")}, "closed": {strings.Join(o.Closed, "\n")},
			"column": {strings.Join(o.Columns, "\n")}, "sum": {either(o.Sum, "yes", "")}, "skip_expired": {either(o.SkipExpired, "yes", "")},
		}
	}
	return f
}

// columnChoice is the select above a column. Each of its values is a setting of the option column.
func (v *visit) columnChoice(upload *importer.Upload, place int) ui.Field {
	c := upload.Glimpse[place]
	choice := ui.Field{Name: columnField(place), Label: cmp.Or(c.Heading, "Column "+c.Name), Options: []ui.Option{{Label: v.say("Not read")}}}
	switch {
	case c.Chosen != "":
		choice.Value, choice.Options[0].Label = c.Name+"="+c.Chosen, v.say("As the file shows")
	case c.Asked:
		choice.Options[0].Label = v.say("Choose…")
	case c.Field != "":
		choice.Options[0].Label = "Read as: " + v.fieldLabel(c.Field)
	}
	for _, field := range importer.Fields(v.Rules, upload.Options.Kind) {
		choice.Options = append(choice.Options, ui.Option{Value: c.Name + "=" + field, Label: v.fieldLabel(field)})
	}
	return choice
}

var fieldLabels = map[string]string{
	"customer_id": "Customer's ID", "phone_key": "Customer, by phone", "email_key": "Customer, by e-mail", "email": "E-mail",
	"balance": "Balance", "expires_at": "Expiry", "pending": "Pending", "debt": "Debt", "active": "Account is open", "closed": "Account is closed",
	"frozen": "Account is frozen", "held": "On hold", "lot_id": "Lot's ID", "variant_id": "Variant's ID", "point_price": "Coin price", "ignore": "Leave out",
	"mail_consent": "Consent to mail", "mail_consent_at": "When they consented", "mail_consent_source": "How they consented",
	"order_id": "Order's ID", "occurred_at": "Date of the order", "time": "Time of day", "total": "Order's total", "line_total": "Line's total",
	"discount": "Line's discount", "tax": "Line's tax", "order_discount": "Order's discount", "order_tax": "Order's tax", "refunded": "Amount refunded",
	"refund_of": "Order that it returns", "branch_id": "Branch", "code": "Gift card's code",
}

func (v *visit) fieldLabel(field string) string {
	for _, code := range v.Rules.AssetCodes() {
		if part, ok := strings.CutPrefix(field, code+"_"); ok && slices.Contains([]string{"balance", "expires_at", "pending", "debt"}, part) {
			return fieldLabels[part] + " of " + v.Name(code)
		}
	}
	return cmp.Or(fieldLabels[field], ui.Words(field))
}

// asked words a file's question for someone who has the form before them, not the options' names.
func (v *visit) asked(question refusal.Field) string {
	text := question.Message
	if at := strings.LastIndex(text, ": set the option"); at >= 0 && len(question.Options) > 0 {
		var answers []string
		for _, option := range question.Options {
			name, value, _ := strings.Cut(option, "=")
			switch at := strings.LastIndex(value, "="); name {
			case "column":
				answers = append(answers, "“"+v.fieldLabel(value[at+1:])+"” above "+value[:at])
			case "asset":
				answers = append(answers, "the asset “"+v.Name(value)+"”")
			case "open", "closed":
				answers = append(answers, "“"+value+"” as one of the "+name+" statuses")
			default:
				answers = append(answers, "the "+name+" “"+value+"”")
			}
		}
		text = text[:at] + ": choose " + strings.Join(answers, ", or ")
	} else if before, _, ok := strings.Cut(text, ": add a header, or set"); ok {
		text = before + ": choose it above its column, or add a header"
	} else if question.Line > 0 && !strings.HasPrefix(text, "the ") {
		text = question.String()
	}
	return ui.Capital(text) + "."
}
