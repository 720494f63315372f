package console

import (
	"cmp"
	"context"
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
	workItOut    = alternative{"", "As the file shows"}
	decimalMarks = []alternative{workItOut, {sheet.Point, "Point: 1,500.50"}, {sheet.Comma, "Comma: 1.500,50"}}
	dateOrders   = []alternative{workItOut, {sheet.DMY, "dmy: 31/12/2037"}, {sheet.MDY, "mdy: 12/31/2037"}, {sheet.YMD, "ymd: 37/12/31"}}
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
